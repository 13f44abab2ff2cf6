package org.taud.service.weather;

import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Weather;
import org.taud.service.config.Config;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.StaleNotice;
import org.taud.service.topic.Topics;
import org.taud.service.topic.Verdict;

/** Publishes {@code meteo}, and tells a listener each time that the conditions have been judged. */
public final class WeatherMonitor {
    private final WeatherChecks checks;
    private final Runnable listener;
    private final double stationHeightM;
    private final LiveTopic topic;
    private final StaleNotice staleNotice = new StaleNotice();
    private final Verdict sensorVerdict = new Verdict();
    private int freshness;

    public WeatherMonitor(Config config, Topics topics, Outbox outbox, Runnable listener) {
        this.listener = listener;
        checks = new WeatherChecks(config);
        stationHeightM = config.station().site().heightM();
        topic = outbox.retained(topics.of("meteo"));
    }

    /** Always the same object, and stale at the start. */
    public Conditions conditions() {
        return checks.conditions;
    }

    public void take(Config.Device from, Weather weather, Moment now) {
        checks.sensor(from.name()).take(weather, from.calibration());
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
        checks.judge(now);
        Conditions conditions = checks.conditions;
        listener.run();
        if (checks.sensors().isEmpty()) {
            return;
        }
        JsonWriter json = conditions
                .verdict
                .write(topic.begin().time("time", conditions.unixMs))
                .time("valid_until", conditions.validUntilMs)
                .decimal("pressure_hpa", conditions.pressureHpaAt(stationHeightM), 6)
                .decimal("temperature_c", conditions.temperatureC.measured, 4)
                .decimal("humidity_pct", conditions.humidityPct.measured, 4)
                .text("instrument", conditions.pressureHpa.instrument)
                .text("temperature_instrument", conditions.temperatureC.instrument)
                .text("humidity_instrument", conditions.humidityPct.instrument)
                .beginObject("sensors");
        for (int i = 0; i < checks.sensors().size(); i++) {
            writeSensor(json, checks.sensors().get(i), now);
        }
        json.end();
        topic.publish();
    }

    private void writeSensor(JsonWriter json, MeteoSensor sensor, Moment now) {
        boolean fresh = sensor.isFresh(now);
        if (fresh) {
            checks.faultsOf(sensor, sensorVerdict);
        } else {
            sensorVerdict.clear().stale("no fresh reading");
        }
        sensorVerdict
                .write(json.beginObject(sensor.name))
                .decimal("pressure_hpa", fresh ? checks.pressureHpaAtStation(sensor) : Double.NaN, 6)
                .decimal("temperature_c", fresh ? sensor.temperature.value : Double.NaN, 4)
                .decimal("humidity_pct", fresh ? sensor.humidity.value : Double.NaN, 4)
                .end();
    }
}
