package org.taud.service.weather;

import org.jspecify.annotations.Nullable;
import org.taud.models.troposphere.Air;
import org.taud.service.topic.QualityFlag;

/** The weather that corrections are made from, and how far it can be trusted. It is reused. */
public final class Conditions {
    /** One quantity, with the sensor that it comes from. */
    public static final class Value {
        /** It is NaN if no sensor gives the quantity. */
        public double measured = Double.NaN;

        /** The measured value or, if there is none, a fallback. */
        public double used = Double.NaN;

        /** It is true if the value was measured and no check has failed. */
        public boolean isValid;

        public @Nullable String instrument;

        void set(@Nullable MeteoSensor sensor, Channel.Kind kind, QualityFlag quality) {
            instrument = sensor == null ? null : sensor.name;
            measured = sensor == null ? Double.NaN : sensor.channel(kind).value;
            used = measured;
            isValid = sensor != null && sensor.channel(kind).quality.isOk();
            if (sensor != null) {
                quality.add(sensor.channel(kind).quality);
            }
        }
    }

    public final QualityFlag quality = new QualityFlag();

    /** The pressure is at the barometer's height. */
    public final Value pressureHpa = new Value();

    public final Value temperatureC = new Value();
    public final Value humidityPct = new Value();
    public long unixMs;
    public long validUntilMs;
    double barometerHeightM;

    /** Returns the pressure at that height, or NaN while the weather is stale. */
    public double pressureHpaAt(double heightM) {
        return reducedHpa(pressureHpa.used, heightM - barometerHeightM);
    }

    double reducedHpa(double fromHpa, double riseM) {
        return Air.reducedPressureHpa(fromHpa, temperatureC.used, humidityPct.used, riseM);
    }
}
