package org.taud.service.message;

import org.taud.service.message.schema.Field.MapField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Topic;

/** The weather in use, and each sensor's own values. */
public interface MeteoMessage extends Measurement, WithWeather {
    Topic<MeteoMessage> TOPIC = Topic.retained("meteo", MeteoMessage.class);

    TextField<MeteoMessage> INSTRUMENT = new TextField<>("instrument");
    TextField<MeteoMessage> TEMPERATURE_INSTRUMENT = new TextField<>("temperature_instrument");
    TextField<MeteoMessage> HUMIDITY_INSTRUMENT = new TextField<>("humidity_instrument");
    MapField<MeteoMessage, Sensor> SENSORS = new MapField<>("sensors", Sensor.class);

    /** One sensor, whether or not it is in use. */
    interface Sensor extends WithQuality, WithWeather {}
}
