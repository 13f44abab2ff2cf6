package org.taud.models.clock;

import org.taud.models.Quantity;
import org.taud.models.time.Utc;

/**
 * The noise of a clock and of its reference, and how gently the clock is steered. The clock's Allan variance is q1/τ +
 * q2 τ/3, as in the two-state model of Zucca and Tavella (2005).
 *
 * @param whiteAdev the Allan deviation of white frequency noise at 1 s
 * @param walkAdev the Allan deviation of random-walk frequency noise at 1000 s
 * @param driftPerDay the likely size of the ageing, as fractional frequency in a day. It widens the uncertainty, and is
 *     not estimated
 * @param timeConstantS the regulator's time constant in lock, in seconds. A longer one steers more gently
 * @param referenceWanderS the reference's slow wander in seconds rms, which for GNSS is mostly the ionosphere's
 * @param referenceWanderTimeS the correlation time of that wander, in seconds
 */
public record ClockModel(
        double whiteAdev,
        double walkAdev,
        double driftPerDay,
        double timeConstantS,
        double referenceWanderS,
        double referenceWanderTimeS) {

    /**
     * Checks the figures.
     *
     * @param whiteAdev from 1e-20 to 1e-4
     * @param walkAdev from 1e-20 to 1e-4
     * @param driftPerDay from 0 to 1e-4
     * @param timeConstantS from 1 to 1e6 s
     * @param referenceWanderS from 0 to 1e-3 s
     * @param referenceWanderTimeS from 1 to 1e6 s
     * @throws IllegalArgumentException if one is out of range
     */
    public ClockModel {
        Quantity.ALLAN_DEVIATION.require(whiteAdev);
        Quantity.ALLAN_DEVIATION.require(walkAdev);
        Quantity.DRIFT_PER_DAY.require(driftPerDay);
        Quantity.TIME_CONSTANT_S.require(timeConstantS);
        Quantity.WANDER_NS.require(referenceWanderS * 1e9);
        Quantity.TIME_CONSTANT_S.require(referenceWanderTimeS);
    }

    double driftPerS() {
        return driftPerDay / Utc.S_PER_DAY;
    }

    /** Returns q1, which is what each second adds to the variance of the phase. */
    double phaseDiffusionS() {
        return whiteAdev * whiteAdev;
    }

    /** Returns q2, which is what each second adds to the variance of the frequency. */
    double frequencyDiffusionPerS() {
        return 3 * walkAdev * walkAdev / 1000;
    }
}
