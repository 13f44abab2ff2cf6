package org.taud.service.weather;

import java.util.Locale;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.service.topic.Age;
import org.taud.service.topic.QualityFlag;

/** One quantity of one sensor: its newest calibrated value, and the checks that need no other sensor. */
final class Channel {
    /** What is measured, and how fast weather can move it. */
    enum Kind {
        /** The ILRS flags a change of 3 hPa within a pass. */
        PRESSURE(Quantity.PRESSURE_HPA, "hPa", 1, 0.3, 1),
        /** Its last digit is coarser, so it may stay the same for longer. */
        TEMPERATURE(Quantity.TEMPERATURE_C, "C", 3, 1, 6),
        /** In fog it stays the same for hours. */
        HUMIDITY(Quantity.HUMIDITY_PCT, "%", 20, 5, Double.POSITIVE_INFINITY);

        private final Quantity range;
        private final String unit;
        private final double step;
        private final double ratePerMinute;
        private final double stuckFactor;

        Kind(Quantity range, String unit, double step, double ratePerMinute, double stuckFactor) {
            this.range = range;
            this.unit = unit;
            this.step = step;
            this.ratePerMinute = ratePerMinute;
            this.stuckFactor = stuckFactor;
        }
    }

    /** Several repeats are needed, so that two slow readings that happen to be equal do not count as a stuck sensor. */
    private static final int STUCK_REPEATS = 3;

    final QualityFlag quality = new QualityFlag();
    final Age validAge = new Age();

    /** It is NaN if the last reading had no valid value. */
    double value = Double.NaN;

    double lastValid = Double.NaN;

    private final Kind kind;
    private final JumpCheck jumps;
    private final double stuckAfterS;
    private final String jumped;
    private final String erratic;
    private final String stuck;
    private double sameSinceS;
    private long repeats;

    Channel(String sensor, Kind kind, double pressureStuckAfterS) {
        this.kind = kind;
        jumps = new JumpCheck(kind.step, kind.ratePerMinute);
        stuckAfterS = pressureStuckAfterS * kind.stuckFactor;
        String whose = sensor + "'s " + kind.name().toLowerCase(Locale.ROOT);
        jumped = whose + " jumped by over " + Words.number(kind.step) + " " + kind.unit;
        erratic = whose + " is erratic: it keeps jumping";
        stuck = whose + " is stuck: unchanged for over " + Words.number(stuckAfterS) + " s";
    }

    /** Returns how far back any check of a sensor looks. */
    static double maxMemoryS(double pressureStuckAfterS) {
        return Math.max(JumpCheck.MAX_MEMORY_S, pressureStuckAfterS * Kind.TEMPERATURE.stuckFactor);
    }

    void update(double calibrated, long arrivalNs) {
        quality.clear();
        value = kind.range.allows(calibrated) ? calibrated : Double.NaN;
        if (Double.isNaN(value)) {
            return;
        }
        double timeS = arrivalNs / 1e9;
        repeats = value == lastValid ? repeats + 1 : 0;
        sameSinceS = repeats == 0 ? timeS : sameSinceS;
        lastValid = value;
        validAge.mark(arrivalNs);
        jumps.update(value, timeS);
        quality.suspectIf(jumps.hasJumped(), jumped);
        quality.suspectIf(jumps.isErratic(), erratic);
        quality.suspectIf(repeats >= STUCK_REPEATS && timeS - sameSinceS > stuckAfterS, stuck);
    }
}
