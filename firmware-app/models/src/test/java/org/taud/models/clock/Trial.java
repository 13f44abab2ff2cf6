package org.taud.models.clock;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs on which loops are scored, each from the same second on. A series is given as one array for each run. */
final class Trial {
    private static final int[] TAUS_S = {1, 10, 100, 1000};

    private final List<Replay> runs;
    private final int scoredFromS;
    private final double[] envelope;

    Trial(List<Replay> runs, int scoredFromS) {
        this.runs = runs;
        this.scoredFromS = scoredFromS;
        envelope = Arrays.stream(TAUS_S)
                .mapToDouble(tauS -> Math.min(
                        allanDeviation(runs.stream().map(Replay::oscillatorS).toList(), tauS),
                        allanDeviation(runs.stream().map(Replay::referenceS).toList(), tauS)))
                .toArray();
    }

    List<Replay> runs() {
        return runs;
    }

    int scoredFromS() {
        return scoredFromS;
    }

    /** The better of the oscillator's and the reference's Allan deviation, at 1, 10, 100 and 1000 s. */
    double[] envelope() {
        return envelope.clone();
    }

    double rmsNs(List<double[]> seriesS) {
        double meanSquare = 0;
        for (double[] valuesS : seriesS) {
            double sum = 0;
            for (int i = scoredFromS; i < valuesS.length; i++) {
                sum += valuesS[i] * valuesS[i];
            }
            meanSquare += sum / (valuesS.length - scoredFromS) / seriesS.size();
        }
        return 1e9 * Math.sqrt(meanSquare);
    }

    /** The steered clock's overlapping Allan deviations over the envelope. */
    double[] ratios(List<double[]> errorsS) {
        return IntStream.range(0, TAUS_S.length)
                .mapToDouble(i -> allanDeviation(errorsS, TAUS_S[i]) / envelope[i])
                .toArray();
    }

    private double allanDeviation(List<double[]> phasesS, int tauS) {
        double meanSquare = 0;
        for (double[] x : phasesS) {
            double sum = 0;
            for (int i = scoredFromS; i < x.length - 2 * tauS; i++) {
                double difference = x[i + 2 * tauS] - 2 * x[i + tauS] + x[i];
                sum += difference * difference;
            }
            meanSquare += sum / (x.length - 2 * tauS - scoredFromS) / phasesS.size();
        }
        return Math.sqrt(meanSquare / 2) / tauS;
    }
}
