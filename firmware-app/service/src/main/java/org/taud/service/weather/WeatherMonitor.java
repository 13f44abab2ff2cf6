package org.taud.service.weather;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taud.hal.Role;
import org.taud.hal.reading.Weather;
import org.taud.service.config.Config;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Pointing;
import org.taud.service.topic.RetainedTopic;
import org.taud.service.topic.StaleNotice;
import org.taud.service.topic.Topics;

/** Publishes {@code meteo} from the first listed sensor that is fresh, and keeps the telescopes up to date. */
public final class WeatherMonitor {
    private static final Weather NO_READING = new Weather();

    private final List<MeteoSensor> sensors;
    private final List<Telescope> telescopes;
    private final double staleAfterS;
    private final double stationHeightM;
    private final String silence;
    private final RetainedTopic topic;
    private final Conditions conditions = new Conditions();
    private final StaleNotice staleNotice = new StaleNotice();
    private @Nullable MeteoSensor inUse;

    public WeatherMonitor(Config config, Topics topics, Outbox outbox) {
        List<Config.Device> devices = config.devices(Role.METEO);
        sensors = devices.stream().map(MeteoSensor::new).toList();
        staleAfterS = config.staleAfterS();
        stationHeightM = config.station().site().heightM();
        silence = devices.isEmpty()
                ? "no meteo instrument is configured"
                : devices.stream()
                        .map(Config.Device::name)
                        .collect(Collectors.joining(" or ", "no fresh reading from ", ""));
        topic = outbox.retained(topics.of("meteo"));
        telescopes = config.telescopes().stream()
                .map(telescope -> new Telescope(telescope, silence, topics, outbox))
                .toList();
    }

    public void take(Config.Device from, Weather weather, Moment now) {
        for (int i = 0; i < sensors.size(); i++) {
            MeteoSensor sensor = sensors.get(i);
            if (sensor.device.name().equals(from.name())) {
                sensor.take(weather);
                if (sensor == firstFresh(now)) {
                    publish(sensor, now);
                }
            }
        }
    }

    /** Notices a sensor's silence. */
    public void tick(Moment now) {
        MeteoSensor fresh = firstFresh(now);
        if (staleNotice.isDue(fresh == null, now) || fresh != inUse) {
            publish(fresh, now);
        }
    }

    public void answer(Pointing pointing, Outbox.Answer answer, Moment now) {
        telescopes.get(pointing.telescope).answer(pointing, answer, now);
    }

    private @Nullable MeteoSensor firstFresh(Moment now) {
        for (int i = 0; i < sensors.size(); i++) {
            if (sensors.get(i).age.isWithin(staleAfterS, now)) {
                return sensors.get(i);
            }
        }
        return null;
    }

    private void publish(@Nullable MeteoSensor sensor, Moment now) {
        inUse = sensor;
        conditions.verdict.clear();
        if (sensor == null) {
            conditions.verdict.stale(silence);
            conditions.pressureHpa = Double.NaN;
            conditions.unixMs = now.unixMs();
            conditions.validUntilMs = now.unixMs() + StaleNotice.VALID_MS;
        } else {
            sensor.describe(conditions, now);
            conditions.unixMs = now.unixMsAt(sensor.reading.arrivalNs);
            conditions.validUntilMs = conditions.unixMs + Math.round(staleAfterS * 1000);
        }
        for (int i = 0; i < telescopes.size(); i++) {
            telescopes.get(i).update(conditions);
        }
        if (!sensors.isEmpty()) {
            Weather measured = sensor == null ? NO_READING : sensor.reading;
            conditions
                    .verdict
                    .write(topic.begin().time("time", conditions.unixMs))
                    .time("valid_until", conditions.validUntilMs)
                    .decimal("pressure_hpa", conditions.pressureHpaAt(stationHeightM), 6)
                    .decimal("temperature_c", measured.temperatureC, 4)
                    .decimal("humidity_pct", measured.humidityPct, 4)
                    .text("instrument", sensor == null ? null : sensor.device.name());
            topic.publish();
        }
    }
}
