package org.taud.models.clock;

import org.taud.models.Quantity;
import org.taud.models.time.Utc;

/**
 * How a clock and its reference wander, and how gently the clock is steered.
 *
 * @param whiteAdev the Allan deviation of white frequency noise at 1 s
 * @param walkAdev that of the frequency's random walk at 1000 s
 * @param driftPerDay the likely size of its ageing, which only widens the uncertainty in holdover
 * @param timeConstantS the regulator's: it weighs a phase error against a change of frequency over this time
 * @param referenceWanderS the rms of the reference's slow wander, which for GNSS is mostly the ionosphere's
 * @param referenceWanderTimeS how long that takes to change
 */
public record ClockModel(
        double whiteAdev,
        double walkAdev,
        double driftPerDay,
        double timeConstantS,
        double referenceWanderS,
        double referenceWanderTimeS) {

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

    /** What each second adds to the variance of the phase. */
    double phaseDiffusionS() {
        return whiteAdev * whiteAdev;
    }

    /** The same for the frequency. */
    double frequencyDiffusionPerS() {
        return 3 * walkAdev * walkAdev / 1000;
    }
}
