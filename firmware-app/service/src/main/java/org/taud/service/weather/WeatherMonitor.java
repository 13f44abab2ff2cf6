package org.taud.service.weather;

import org.taud.hal.reading.Weather;
import org.taud.service.config.Config;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.WithWeather;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.QualityFlag;
import org.taud.service.topic.StaleNotice;

/** Publishes {@code meteo}, and calls a listener each time that the conditions have been updated. */
public final class WeatherMonitor {
    private final WeatherChecks checks;
    private final Runnable listener;
    private final double stationHeightM;
    private final LiveTopic<MeteoMessage> topic;
    private final StaleNotice staleNotice = new StaleNotice();
    private final QualityFlag sensorQuality = new QualityFlag();
    private int freshness;

    public WeatherMonitor(Config config, Outbox outbox, Runnable listener) {
        this.listener = listener;
        checks = new WeatherChecks(config);
        stationHeightM = config.station().site().heightM();
        topic = outbox.add(MeteoMessage.TOPIC);
    }

    /** Returns the same object each time. It is stale at the start. */
    public Conditions conditions() {
        return checks.conditions;
    }

    public void update(Config.Device from, Weather weather, Moment now) {
        checks.sensor(from.name()).update(weather, from.calibration());
        publish(now);
    }

    /** Notices a sensor's silence. */
    public void tick(Moment now) {
        int current = checks.freshness(now);
        if (staleNotice.isDue(current == 0, now) || current != freshness) {
            publish(now);
        }
    }

    private void publish(Moment now) {
        freshness = checks.freshness(now);
        checks.update(now);
        Conditions conditions = checks.conditions;
        listener.run();
        if (checks.sensors().isEmpty()) {
            return;
        }
        var sensors = conditions
                .quality
                .write(topic.begin(), conditions.unixMs, conditions.validUntilMs)
                .put(MeteoMessage.PRESSURE_HPA, conditions.pressureHpaAt(stationHeightM))
                .put(MeteoMessage.TEMPERATURE_C, conditions.temperatureC.measured)
                .put(MeteoMessage.HUMIDITY_PCT, conditions.humidityPct.measured)
                .put(MeteoMessage.INSTRUMENT, conditions.pressureHpa.instrument)
                .put(MeteoMessage.TEMPERATURE_INSTRUMENT, conditions.temperatureC.instrument)
                .put(MeteoMessage.HUMIDITY_INSTRUMENT, conditions.humidityPct.instrument)
                .beginMap(MeteoMessage.SENSORS);
        for (int i = 0; i < checks.sensors().size(); i++) {
            MeteoSensor sensor = checks.sensors().get(i);
            writeSensor(PayloadWriter.beginEntry(sensors, sensor.name), sensor, now);
        }
        sensors.end();
        topic.publish();
    }

    private void writeSensor(PayloadWriter<MeteoMessage.Sensor> out, MeteoSensor sensor, Moment now) {
        boolean fresh = sensor.isFresh(now);
        if (fresh) {
            checks.qualityOf(sensor, sensorQuality);
        } else {
            sensorQuality.clear().stale("no fresh reading");
        }
        sensorQuality
                .write(out)
                .put(WithWeather.PRESSURE_HPA, fresh ? checks.pressureHpaAtStation(sensor) : Double.NaN)
                .put(WithWeather.TEMPERATURE_C, fresh ? sensor.temperature.value : Double.NaN)
                .put(WithWeather.HUMIDITY_PCT, fresh ? sensor.humidity.value : Double.NaN)
                .end();
    }
}
