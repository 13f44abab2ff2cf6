package org.taud.service.fieldsystem;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.taud.service.config.Config;
import org.taud.service.topic.Moment;
import org.taud.service.weather.Conditions;

/** The weather reply for the Field System. The station loop updates it, and the server's thread reads it. */
public final class WxReply {
    private final Config.FieldSystem config;
    private double temperatureC = Double.NaN;
    private double pressureHpa = Double.NaN;
    private double humidityPct = Double.NaN;
    private long freshUntilNs;

    public WxReply(Config.FieldSystem config) {
        this.config = config;
    }

    /** Only measured values are sent, never fallback values. */
    public synchronized void update(Conditions conditions, Moment now) {
        temperatureC = orBlank(conditions.temperatureC, conditions.temperatureC.measured);
        pressureHpa = orBlank(conditions.pressureHpa, conditions.pressureHpaAt(config.heightM()));
        humidityPct = orBlank(conditions.humidityPct, conditions.humidityPct.measured);
        freshUntilNs = now.ns() + (conditions.validUntilMs - now.unixMs()) * 1_000_000;
    }

    /**
     * Formats temperature, pressure, humidity and two empty wind fields. The client reads at most 29 bytes, and fails
     * unless each of the five fields has its comma. If the loop stops, the values expire and become blank.
     */
    public String text(long nowNs) {
        DoubleStream values;
        synchronized (this) {
            values = nowNs - freshUntilNs < 0
                    ? DoubleStream.of(temperatureC, pressureHpa, humidityPct)
                    : DoubleStream.of(Double.NaN, Double.NaN, Double.NaN);
        }
        return values.mapToObj(value -> Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.1f", value))
                .collect(Collectors.joining(",", "", ",,,"));
    }

    private double orBlank(Conditions.Value quantity, double value) {
        return quantity.isValid || config.sendsSuspect() ? value : Double.NaN;
    }
}
