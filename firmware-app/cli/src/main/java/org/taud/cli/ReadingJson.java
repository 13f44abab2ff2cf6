package org.taud.cli;

import java.math.BigDecimal;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Edge;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.hal.reading.Timestamp;
import org.taud.hal.reading.Weather;
import org.taud.service.timing.FixFields;

/** A reading as one JSON object, told apart by {@code type}. */
final class ReadingJson {
    private static final int PICOSECOND_DECIMALS = 12;

    private ReadingJson() {}

    static JsonWriter write(JsonWriter json, Reading reading) {
        json.begin();
        if (reading instanceof Weather weather) {
            json.text("type", "meteo")
                    .decimal("pressure_hpa", weather.pressureHpa, 6)
                    .decimal("temperature_c", weather.temperatureC, 4)
                    .decimal("humidity_pct", weather.humidityPct, 4);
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
        } else if (reading instanceof Telemetry telemetry) {
            telemetry(json.text("type", "oscillator"), telemetry);
        }
        return json.end();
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

    private static void telemetry(JsonWriter json, Telemetry telemetry) {
        (telemetry.lock == Telemetry.Lock.UNKNOWN
                        ? json.unknown("locked")
                        : json.flag("locked", telemetry.lock == Telemetry.Lock.LOCKED))
                .scientific("steer", telemetry.steer)
                .decimal("temperature_c", telemetry.temperatureC, 3)
                .flag("self_steering", telemetry.selfSteering)
                .flag("reset", telemetry.wasReset);
    }
}
