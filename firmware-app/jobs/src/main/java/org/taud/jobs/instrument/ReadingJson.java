package org.taud.jobs.instrument;

import java.math.BigDecimal;
import org.taud.formats.Words;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Edge;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Frequency;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.hal.reading.Timestamp;
import org.taud.hal.reading.Weather;
import org.taud.service.timing.FixFields;
import org.taud.service.timing.TelemetryFields;

/** A reading as the fields of a JSON object, told apart by {@code type}. */
public final class ReadingJson {
    private static final int PICOSECOND_DECIMALS = 12;

    private ReadingJson() {}

    public static JsonWriter write(JsonWriter json, Reading reading) {
        if (reading instanceof Weather weather) {
            weather(json, weather.pressureHpa, weather.temperatureC, weather.humidityPct);
        } else if (reading instanceof Fix fix) {
            fix(json.text("type", "fix"), fix);
        } else if (reading instanceof Sawtooth sawtooth) {
            sawtooth(json.text("type", "pulse"), sawtooth);
        } else if (reading instanceof Edge edge) {
            json.text("type", "pulse")
                    .time("time", edge.unixS * 1000 + (edge.nanos - edge.offsetNs()) / 1_000_000)
                    .integer("offset_ns", edge.offsetNs())
                    .integer("sequence", edge.sequence);
        } else if (reading instanceof Timestamp stamp) {
            BigDecimal seconds =
                    BigDecimal.valueOf(stamp.picoseconds, PICOSECOND_DECIMALS).add(BigDecimal.valueOf(stamp.seconds));
            json.text("type", "pulse")
                    .text("channel", String.valueOf(stamp.channel))
                    .literal("timestamp_s", seconds.toPlainString());
        } else if (reading instanceof Interval interval) {
            json.text("type", "interval").scaled("interval_ns", interval.picoseconds, 3);
        } else if (reading instanceof Frequency frequency) {
            json.text("type", "frequency").literal("frequency_hz", Words.number(frequency.hertz));
        } else if (reading instanceof Telemetry telemetry) {
            TelemetryFields.write(json.text("type", "oscillator"), telemetry);
        }
        return json;
    }

    public static JsonWriter weather(JsonWriter json, double pressureHpa, double temperatureC, double humidityPct) {
        return json.text("type", "meteo")
                .decimal("pressure_hpa", pressureHpa, 6)
                .decimal("temperature_c", temperatureC, 4)
                .decimal("humidity_pct", humidityPct, 4);
    }

    private static void fix(JsonWriter json, Fix fix) {
        FixFields.write(fix.hasTime() ? json.time("time", fix.epochDay, fix.msOfDay) : json.unknown("time"), fix);
        if (!Double.isNaN(fix.vxMPerS)) {
            json.decimal("vx_m_per_s", fix.vxMPerS, 3)
                    .decimal("vy_m_per_s", fix.vyMPerS, 3)
                    .decimal("vz_m_per_s", fix.vzMPerS, 3);
        }
    }

    private static void sawtooth(JsonWriter json, Sawtooth sawtooth) {
        (sawtooth.unixMs == Sawtooth.UNKNOWN_TIME ? json.unknown("time") : json.time("time", sawtooth.unixMs))
                .decimal("sawtooth_ns", sawtooth.earlyPs / 1000, 3)
                .flag("locked", sawtooth.locked);
    }
}
