package org.taud.jobs.instrument;

import java.math.BigDecimal;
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
import org.taud.service.message.WithFix;
import org.taud.service.message.WithTelemetry;
import org.taud.service.message.WithTime;
import org.taud.service.message.WithWeather;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.PayloadWriter;

/** Writes a reading as the fields of a JSON object. Fields that a topic has too are written by its definition. */
public final class ReadingJson {
    private static final int PICOSECOND_DECIMALS = 12;

    /** The kinds of reading. */
    private enum Type {
        METEO,
        FIX,
        PULSE,
        INTERVAL,
        FREQUENCY,
        OSCILLATOR
    }

    /** One line of {@code taud decode}. Its type says which of the fields it has. */
    private interface Decoded extends WithTime, WithWeather, WithFix, WithTelemetry {
        EnumField<Decoded, Type> TYPE = new EnumField<>("type", Type.class);
        NumberField<Decoded> VX_M_PER_S = new NumberField<>("vx_m_per_s", Digits.decimals(3));
        NumberField<Decoded> VY_M_PER_S = new NumberField<>("vy_m_per_s", Digits.decimals(3));
        NumberField<Decoded> VZ_M_PER_S = new NumberField<>("vz_m_per_s", Digits.decimals(3));
        NumberField<Decoded> SAWTOOTH_NS = new NumberField<>("sawtooth_ns", Digits.decimals(3));
        IntegerField<Decoded> OFFSET_NS = new IntegerField<>("offset_ns");
        IntegerField<Decoded> SEQUENCE = new IntegerField<>("sequence");
        TextField<Decoded> CHANNEL = new TextField<>("channel");
        NumberField<Decoded> TIMESTAMP_S = new NumberField<>("timestamp_s", Digits.decimals(PICOSECOND_DECIMALS));
        NumberField<Decoded> INTERVAL_NS = new NumberField<>("interval_ns", Digits.decimals(3));
        NumberField<Decoded> FREQUENCY_HZ = new NumberField<>("frequency_hz", Digits.SHORTEST);
    }

    private ReadingJson() {}

    public static JsonWriter write(JsonWriter json, Reading reading) {
        var out = new PayloadWriter<Decoded>(json);
        if (reading instanceof Weather weather) {
            weather(json, weather.pressureHpa, weather.temperatureC, weather.humidityPct);
        } else if (reading instanceof Fix fix) {
            fix(out.put(Decoded.TYPE, Type.FIX), fix);
        } else if (reading instanceof Sawtooth sawtooth) {
            sawtooth(out.put(Decoded.TYPE, Type.PULSE), sawtooth);
        } else if (reading instanceof Edge edge) {
            out.put(Decoded.TYPE, Type.PULSE)
                    .put(Decoded.TIME, edge.unixS * 1000 + (edge.nanos - edge.offsetNs()) / 1_000_000)
                    .put(Decoded.OFFSET_NS, edge.offsetNs())
                    .put(Decoded.SEQUENCE, edge.sequence);
        } else if (reading instanceof Timestamp stamp) {
            BigDecimal seconds =
                    BigDecimal.valueOf(stamp.picoseconds, PICOSECOND_DECIMALS).add(BigDecimal.valueOf(stamp.seconds));
            out.put(Decoded.TYPE, Type.PULSE)
                    .put(Decoded.CHANNEL, String.valueOf(stamp.channel))
                    .putLiteral(Decoded.TIMESTAMP_S, seconds.toPlainString());
        } else if (reading instanceof Interval interval) {
            out.put(Decoded.TYPE, Type.INTERVAL).putScaled(Decoded.INTERVAL_NS, interval.picoseconds);
        } else if (reading instanceof Frequency frequency) {
            out.put(Decoded.TYPE, Type.FREQUENCY).put(Decoded.FREQUENCY_HZ, frequency.hertz);
        } else if (reading instanceof Telemetry telemetry) {
            WithTelemetry.write(out.put(Decoded.TYPE, Type.OSCILLATOR), telemetry);
        }
        return json;
    }

    public static JsonWriter weather(JsonWriter json, double pressureHpa, double temperatureC, double humidityPct) {
        return new PayloadWriter<Decoded>(json)
                .put(Decoded.TYPE, Type.METEO)
                .put(WithWeather.PRESSURE_HPA, pressureHpa)
                .put(WithWeather.TEMPERATURE_C, temperatureC)
                .put(WithWeather.HUMIDITY_PCT, humidityPct)
                .json();
    }

    private static void fix(PayloadWriter<Decoded> out, Fix fix) {
        WithFix.write(
                fix.hasTime() ? out.put(Decoded.TIME, fix.epochDay, fix.msOfDay) : out.putNull(Decoded.TIME), fix);
        if (!Double.isNaN(fix.vxMPerS)) {
            out.put(Decoded.VX_M_PER_S, fix.vxMPerS)
                    .put(Decoded.VY_M_PER_S, fix.vyMPerS)
                    .put(Decoded.VZ_M_PER_S, fix.vzMPerS);
        }
    }

    private static void sawtooth(PayloadWriter<Decoded> out, Sawtooth sawtooth) {
        (sawtooth.unixMs == Sawtooth.UNKNOWN_TIME ? out.putNull(Decoded.TIME) : out.put(Decoded.TIME, sawtooth.unixMs))
                .put(Decoded.SAWTOOTH_NS, sawtooth.earlyPs / 1000)
                .put(Decoded.LOCKED, sawtooth.locked);
    }
}
