package org.taud.service.web;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.taud.formats.BadInputException;
import org.taud.hal.Role;
import org.taud.service.config.Config;
import org.taud.service.journal.MinuteThinning;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.WithWeather;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.weather.WeatherReplay;

/** Each sensor's weather over the last hour, day and week. It starts from the journal and goes on from the topic. */
final class WeatherHistory {
    enum Span {
        HOUR(10_000),
        DAY(240_000),
        WEEK(1_680_000);

        private final long stepMs;

        Span(long stepMs) {
            this.stepMs = stepMs;
        }
    }

    private record Sensor(Series pressureHpa, Series temperatureC, Series humidityPct) {
        Sensor(Span span) {
            this(new Series(span.stepMs, STEPS), new Series(span.stepMs, STEPS), new Series(span.stepMs, STEPS));
        }
    }

    private static final int STEPS = 360;

    private final Map<Span, Map<String, Sensor>> spans = new EnumMap<>(Span.class);

    WeatherHistory(Config config) {
        for (Span span : Span.values()) {
            var sensors = new LinkedHashMap<String, Sensor>();
            config.devices(Role.METEO).forEach(device -> sensors.put(device.name(), new Sensor(span)));
            spans.put(span, sensors);
        }
    }

    /** Before the last hour, one reading a minute is enough. Throws a {@link BadInputException} if a file is unusable. */
    void load(Config config, long nowMs) {
        var thinning = new MinuteThinning(nowMs - STEPS * Span.HOUR.stepMs);
        new WeatherReplay(config, true, damage -> {})
                .run(
                        nowMs - STEPS * Span.WEEK.stepMs,
                        nowMs,
                        thinning,
                        reading -> add(
                                reading.raw().instrument(),
                                reading.raw().unixMs(),
                                reading.pressureHpa(),
                                reading.temperatureC(),
                                reading.humidityPct()));
    }

    void update(Payload<MeteoMessage> meteo, long nowMs) {
        meteo.entries(MeteoMessage.SENSORS)
                .forEach((name, sensor) -> add(
                        name,
                        nowMs,
                        sensor.number(WithWeather.PRESSURE_HPA),
                        sensor.number(WithWeather.TEMPERATURE_C),
                        sensor.number(WithWeather.HUMIDITY_PCT)));
    }

    String json(Span span, long nowMs) {
        PayloadWriter<PageJson.History> out = PayloadWriter.of(PageJson.History.class);
        new Series(span.stepMs, STEPS).writeTimes(out, nowMs);
        out.put(
                PageJson.History.SENSORS,
                Objects.requireNonNull(spans.get(span)).entrySet(),
                (row, entry) -> {
                    row.put(PageJson.Sensor.NAME, entry.getKey());
                    entry.getValue().pressureHpa.write(row, PageJson.Sensor.PRESSURE_HPA, nowMs);
                    entry.getValue().temperatureC.write(row, PageJson.Sensor.TEMPERATURE_C, nowMs);
                    entry.getValue().humidityPct.write(row, PageJson.Sensor.HUMIDITY_PCT, nowMs);
                });
        return out.finish();
    }

    private void add(String name, long unixMs, double pressureHpa, double temperatureC, double humidityPct) {
        for (Map<String, Sensor> sensors : spans.values()) {
            Sensor sensor = sensors.get(name);
            if (sensor != null) {
                sensor.pressureHpa.add(unixMs, pressureHpa);
                sensor.temperatureC.add(unixMs, temperatureC);
                sensor.humidityPct.add(unixMs, humidityPct);
            }
        }
    }
}
