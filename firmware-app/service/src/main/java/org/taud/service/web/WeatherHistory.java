package org.taud.service.web;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.taud.formats.BadInputException;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.Role;
import org.taud.service.config.Config;
import org.taud.service.journal.MinuteThinning;
import org.taud.service.topic.Message;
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

    void take(Message meteo, long nowMs) {
        meteo.members("sensors")
                .forEach((name, sensor) -> add(
                        name,
                        nowMs,
                        sensor.number("pressure_hpa"),
                        sensor.number("temperature_c"),
                        sensor.number("humidity_pct")));
    }

    String json(Span span, long nowMs) {
        JsonWriter json = new Series(span.stepMs, STEPS)
                .writeTimes(new JsonWriter(16_384).begin(), nowMs)
                .beginArray("sensors");
        Objects.requireNonNull(spans.get(span)).forEach((name, sensor) -> {
            sensor.pressureHpa.write(json.beginObject().text("name", name), "pressure_hpa", nowMs);
            sensor.temperatureC.write(json, "temperature_c", nowMs);
            sensor.humidityPct.write(json, "humidity_pct", nowMs);
            json.end();
        });
        return json.endArray().end().toString();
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
