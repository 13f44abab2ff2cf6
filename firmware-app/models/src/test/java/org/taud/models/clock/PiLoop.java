package org.taud.models.clock;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The usual proportional-integral loop, with which taud's is compared. Its gains are 2 damping / T and 1 / T². It starts
 * with the gains of a line fit through all readings so far, and keeps each for as long as it is the larger.
 */
record PiLoop(double timeConstantS, double damping) {
    /**
     * The loop with the least time error on these runs, of those with no ratio of Allan deviations above the limit. The
     * search takes T from 125 s to 3 days and the damping from 0.25 to 4, and then steps of 2 % around the best.
     */
    static PiLoop tunedOn(Trial trial, double maxRatio) {
        PiLoop coarse = best(trial, maxRatio, series(125, 2, 0, 11), series(0.25, Math.sqrt(2), 0, 8));
        return best(trial, maxRatio, series(coarse.timeConstantS, 1.02, -7, 7), series(coarse.damping, 1.02, -7, 7));
    }

    private static PiLoop best(Trial trial, double maxRatio, double[] timeConstantsS, double[] dampings) {
        PiLoop best = null;
        double bestNs = Double.POSITIVE_INFINITY;
        for (double timeConstantS : timeConstantsS) {
            for (double damping : dampings) {
                var loop = new PiLoop(timeConstantS, damping);
                List<double[]> errorsS = loop.errorsS(trial);
                double rmsNs = trial.rmsNs(errorsS);
                if (rmsNs < bestNs && Arrays.stream(trial.ratios(errorsS)).allMatch(ratio -> ratio <= maxRatio)) {
                    best = loop;
                    bestNs = rmsNs;
                }
            }
        }
        return best;
    }

    private static double[] series(double base, double factor, int firstPower, int lastPower) {
        return IntStream.rangeClosed(firstPower, lastPower)
                .mapToDouble(power -> base * Math.pow(factor, power))
                .toArray();
    }

    /** For each run, the steered clock minus the truth. */
    List<double[]> errorsS(Trial trial) {
        return trial.runs().stream().map(this::errorsS).toList();
    }

    private double[] errorsS(Replay run) {
        double[] errorsS = new double[run.seconds()];
        double steeredS = 0;
        double frequency = 0;
        for (int second = 0; second < errorsS.length; second++) {
            errorsS[second] = run.oscillatorS()[second] + steeredS;
            double offsetS = errorsS[second] - run.referenceS()[second];
            double n = second + 1;
            double proportional = Math.max(2 * damping / timeConstantS, 2 * (2 * n - 1) / (n * (n + 1)));
            double integral = second == 0 ? 0 : Math.max(1 / (timeConstantS * timeConstantS), 6 / (n * (n + 1)));
            frequency += integral * offsetS;
            steeredS -= frequency + proportional * offsetS;
        }
        return errorsS;
    }
}
