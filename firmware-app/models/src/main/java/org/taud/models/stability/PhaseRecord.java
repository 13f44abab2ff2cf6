package org.taud.models.stability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;

/** A whole record of evenly sampled phases, with its gaps. */
public final class PhaseRecord {
    /** Fewer samples do not tell the kind of noise. */
    private static final int MIN_FOR_NOISE = 30;

    private static final int MIN_FOR_WHITE_PHASE = 100;

    private final double[] phasesS;
    private final BitSet breaks;
    private final double intervalS;

    /**
     * The arguments become its own.
     *
     * @param phasesS NaN where one is missing
     * @param breaks the phases that cannot be compared with those before them
     */
    public PhaseRecord(double[] phasesS, BitSet breaks, double intervalS) {
        this.phasesS = phasesS;
        this.breaks = breaks;
        this.intervalS = intervalS;
    }

    /** N fractional frequencies make N + 1 phases. A missing one loses the phase. */
    public static PhaseRecord ofFrequencies(double[] frequencies, double intervalS) {
        double[] phasesS = new double[frequencies.length + 1];
        var breaks = new BitSet();
        for (int i = 0; i < frequencies.length; i++) {
            breaks.set(i + 1, Double.isNaN(frequencies[i]));
            phasesS[i + 1] = breaks.get(i + 1) ? 0 : phasesS[i] + frequencies[i] * intervalS;
        }
        return new PhaseRecord(phasesS, breaks, intervalS);
    }

    public int size() {
        return phasesS.length;
    }

    public double intervalS() {
        return intervalS;
    }

    public double phaseS(int index) {
        return phasesS[index];
    }

    public Deviations deviations(int factor) {
        var deviations = new Deviations(factor, intervalS);
        if (2L * factor < size()) {
            var history = new PhaseHistory(factor);
            for (int i = 0; i < size(); i++) {
                if (breaks.get(i)) {
                    history.breakPhase();
                }
                history.add(phasesS[i]);
                deviations.update(history);
            }
        }
        return deviations;
    }

    /** The largest peak-to-peak phase in any whole window of {@code factor} + 1 samples. NaN if there is none. */
    public double mtieS(int factor) {
        if (factor >= size()) {
            return Double.NaN;
        }
        var highest = new Extreme(factor, 1);
        var lowest = new Extreme(factor, -1);
        double mtieS = -1;
        for (int i = 0, whole = 0; i < size(); i++) {
            if (Double.isNaN(phasesS[i])) {
                whole = 0;
                continue;
            }
            whole = breaks.get(i) ? 1 : whole + 1;
            double spanS = highest.after(i) - lowest.after(i);
            mtieS = whole > factor ? Math.max(mtieS, spanS) : mtieS;
        }
        return mtieS < 0 ? Double.NaN : mtieS;
    }

    /**
     * The exponent α of the frequency's spectrum at this averaging time: from 2 for white phase noise to -2 for a random
     * walk of frequency. By the lag 1 autocorrelation of Riley and Greenhall (2004). Empty for a short record.
     */
    public OptionalInt noiseExponent(int factor) {
        int spacing = Math.min(factor, (size() - 1) / MIN_FOR_NOISE);
        if (spacing < 1) {
            return OptionalInt.empty();
        }
        double[] changes = new double[(size() - 1) / spacing];
        for (int i = 0, nextBreak = 0; i < changes.length; i++) {
            int from = i * spacing;
            nextBreak = nextBreak < 0 || nextBreak > from ? nextBreak : breaks.nextSetBit(from + 1);
            changes[i] =
                    nextBreak > 0 && nextBreak <= from + spacing ? Double.NaN : phasesS[from + spacing] - phasesS[from];
        }
        double exponent = -2 * lagOneDelta(changes);
        if (exponent <= -0.5) {
            for (int i = changes.length - 1; i >= 0; i--) {
                changes[i] = i == 0 ? Double.NaN : changes[i] - changes[i - 1];
            }
            exponent = -2 * (lagOneDelta(changes) + 1);
        }
        // Phase noise gives the narrowest intervals by far, so it is not believed on few samples.
        int most = spacing < factor ? 0 : changes.length < MIN_FOR_WHITE_PHASE ? 1 : 2;
        return Double.isNaN(exponent)
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.rint(Math.max(-2, Math.min(most, exponent))));
    }

    private static double lagOneDelta(double[] values) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
        var squares = new DoubleSummaryStatistics();
        var products = new DoubleSummaryStatistics();
        for (int i = 1; i < values.length; i++) {
            if (!Double.isNaN(values[i] + values[i - 1])) {
                squares.accept((values[i] - mean) * (values[i] - mean));
                products.accept((values[i] - mean) * (values[i - 1] - mean));
            }
        }
        double correlation = Math.max(-0.99, products.getSum() / squares.getSum());
        return correlation / (1 + correlation);
    }

    /** The highest or lowest phase in a sliding window, from a queue of those that may yet become it. */
    private final class Extreme {
        private final int factor;
        private final int sign;
        private final int[] queue;
        private int head;
        private int length;

        Extreme(int factor, int sign) {
            this.factor = factor;
            this.sign = sign;
            queue = new int[factor + 1];
        }

        double after(int index) {
            while (length > 0 && queue[head] < index - factor) {
                head = (head + 1) % queue.length;
                length--;
            }
            while (length > 0 && sign * (phasesS[index] - phasesS[queue[(head + length - 1) % queue.length]]) >= 0) {
                length--;
            }
            queue[(head + length++) % queue.length] = index;
            return phasesS[queue[head]];
        }
    }
}
