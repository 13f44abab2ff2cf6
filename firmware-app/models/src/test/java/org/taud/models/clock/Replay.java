package org.taud.models.clock;

import java.util.function.IntToDoubleFunction;

/** An oscillator's phases and a reference's, one a second and against the same truth, steered by an ideal actuator. */
record Replay(double[] oscillatorS, double[] referenceS) {
    /** For each second, the steered clock minus the truth, and what the loop claimed. */
    record Result(double[] errorsS, double[] uncertaintiesS, ClockState[] states) {
        boolean isWithinThreeSigma(int second) {
            return Math.abs(errorsS[second]) <= 3 * uncertaintiesS[second];
        }
    }

    int seconds() {
        return referenceS.length;
    }

    Result steer(ClockKind kind) {
        return steer(kind, seconds(), 0, second -> Double.NaN);
    }

    /** The reference is lost after {@code lockedS}. A modelled rate of NaN is not fed forward. */
    Result steer(ClockKind kind, int lockedS, int outageS, IntToDoubleFunction modelledRate) {
        int seconds = lockedS + outageS;
        var result = new Result(new double[seconds], new double[seconds], new ClockState[seconds]);
        var loop = ClockLoop.steering(kind.model(), ClockLoop.DEFAULT_JITTER_S);
        loop.setApplied(0, 0);
        double applied = 0;
        double steeredS = 0;
        for (int second = 0; second < seconds; second++) {
            double errorS = oscillatorS[second] + steeredS;
            double rate = modelledRate.applyAsDouble(second);
            if (!Double.isNaN(rate)) {
                loop.setModelledRate(second, rate);
            }
            if (second < lockedS) {
                loop.measure(second, errorS - referenceS[second], 0);
            } else {
                loop.referenceLost(second);
            }
            result.errorsS[second] = errorS;
            result.uncertaintiesS[second] = loop.uncertaintyS();
            result.states[second] = loop.state();
            steeredS += loop.takeStepS();
            double wanted = loop.steer();
            applied = Double.isNaN(wanted) ? applied : wanted;
            loop.setApplied(second, applied);
            steeredS += applied;
        }
        return result;
    }
}
