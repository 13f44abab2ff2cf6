package org.taud.service.weather;

import org.jspecify.annotations.Nullable;
import org.taud.models.troposphere.Air;
import org.taud.service.topic.Verdict;

/** The weather that corrections are made from, and how far it can be trusted. Reused. */
public final class Conditions {
    /** One quantity. */
    public static final class Value {
        /** NaN if no sensor gives it. */
        public double measured = Double.NaN;

        /** As measured, or else a stand-in. */
        public double used = Double.NaN;

        /** Measured, and no check failed. */
        public boolean isSound;

        public @Nullable String instrument;

        void take(@Nullable MeteoSensor sensor, Channel.Kind kind, Verdict verdict) {
            instrument = sensor == null ? null : sensor.name;
            measured = sensor == null ? Double.NaN : sensor.channel(kind).value;
            used = measured;
            isSound = sensor != null && sensor.channel(kind).verdict.isOk();
            if (sensor != null) {
                verdict.add(sensor.channel(kind).verdict);
            }
        }
    }

    public final Verdict verdict = new Verdict();

    /** At the barometer. */
    public final Value pressureHpa = new Value();

    public final Value temperatureC = new Value();
    public final Value humidityPct = new Value();
    public long unixMs;
    public long validUntilMs;
    double barometerHeightM;

    /** NaN when stale. */
    public double pressureHpaAt(double heightM) {
        return reducedHpa(pressureHpa.used, heightM - barometerHeightM);
    }

    double reducedHpa(double fromHpa, double riseM) {
        return Air.reducedPressureHpa(fromHpa, temperatureC.used, humidityPct.used, riseM);
    }
}
