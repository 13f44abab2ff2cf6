package org.taud.service.weather;

import java.util.Arrays;

/**
 * Notices a quantity that moves faster than weather does. A reference follows the readings at weather's greatest rate,
 * and a reading that is far from it has jumped. So a spike is flagged alone, and a step or a steep ramp for a while.
 */
final class JumpCheck {
    /** A new level is accepted once it has lasted as long as the old one did, within these bounds. */
    private static final double MIN_HOLD_S = 30;

    private static final double MAX_HOLD_S = 600;

    /** Each spike is two breaks, so the third spike in this time makes the sensor erratic. */
    private static final int ERRATIC_BREAKS = 5;

    private static final double ERRATIC_WITHIN_S = 600;

    static final double MAX_MEMORY_S = 2 * MAX_HOLD_S;

    private final double step;
    private final double ratePerS;
    private final double[] breaksS = new double[ERRATIC_BREAKS];
    private int oldestBreak;
    private double reference = Double.NaN;
    private double referenceSinceS;
    private double last;
    private double lastS;
    private double newLevel;
    private double newLevelSinceS;
    private boolean jumped;

    JumpCheck(double step, double ratePerMinute) {
        this.step = step;
        ratePerS = ratePerMinute / 60;
        Arrays.fill(breaksS, Double.NEGATIVE_INFINITY);
    }

    void update(double value, double timeS) {
        if (Double.isNaN(reference)) {
            acceptLevel(value, timeS);
        } else {
            double slew = ratePerS * (timeS - lastS);
            if (Math.abs(value - last) > step + slew) {
                breaksS[oldestBreak] = timeS;
                oldestBreak = (oldestBreak + 1) % ERRATIC_BREAKS;
            }
            reference += Math.max(-slew, Math.min(slew, value - reference));
            compare(value, timeS);
        }
        last = value;
        lastS = timeS;
    }

    boolean hasJumped() {
        return jumped;
    }

    /** If it is, even the readings between the jumps cannot be trusted. */
    boolean isErratic() {
        return lastS - breaksS[oldestBreak] < ERRATIC_WITHIN_S;
    }

    private void compare(double value, double timeS) {
        if (!jumped || Math.abs(value - newLevel) > step) {
            newLevel = value;
            newLevelSinceS = timeS;
        }
        jumped = Math.abs(value - reference) > step;
        double holdS = Math.max(MIN_HOLD_S, Math.min(MAX_HOLD_S, newLevelSinceS - referenceSinceS));
        if (jumped && timeS - newLevelSinceS >= holdS) {
            acceptLevel(value, timeS);
        }
    }

    private void acceptLevel(double value, double timeS) {
        reference = value;
        referenceSinceS = timeS;
        jumped = false;
    }
}
