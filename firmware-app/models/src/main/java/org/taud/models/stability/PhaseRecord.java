package org.taud.models.stability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;

/** A whole record of evenly sampled phases, with its gaps. */
public final class PhaseRecord {
    /** Fewer samples cannot identify the type of noise. */
    private static final int MIN_FOR_NOISE = 30;

    private static final int MIN_FOR_WHITE_PHASE = 100;

    private final double[] phasesS;
    private final BitSet breaks;
    private final double intervalS;

    /**
     * Creates a record. It keeps the arguments without copying them, so the caller must not change them.
     *
     * @param phasesS the clock's offsets in seconds, with NaN where one is missing
     * @param breaks the indices of the phases that cannot be compared with those before them
     * @param intervalS the seconds between samples, above 0
     */
    public PhaseRecord(double[] phasesS, BitSet breaks, double intervalS) {
        this.phasesS = phasesS;
        this.breaks = breaks;
        this.intervalS = intervalS;
    }

    /**
     * {@return the N + 1 phases that are the integral of N frequencies, starting at 0}
     *
     * @param frequencies fractional, each the mean over one interval. A NaN is a missing one, and breaks the phase
     * @param intervalS the seconds between samples, above 0
     */
    public static PhaseRecord ofFrequencies(double[] frequencies, double intervalS) {
        double[] phasesS = new double[frequencies.length + 1];
        var breaks = new BitSet();
        for (int i = 0; i < frequencies.length; i++) {
            breaks.set(i + 1, Double.isNaN(frequencies[i]));
            phasesS[i + 1] = breaks.get(i + 1) ? 0 : phasesS[i] + frequencies[i] * intervalS;
        }
        return new PhaseRecord(phasesS, breaks, intervalS);
    }

    /** {@return the number of phases, the missing ones included} */
    public int size() {
        return phasesS.length;
    }

    /** {@return the seconds between samples} */
    public double intervalS() {
        return intervalS;
    }

    /**
     * {@return a phase in seconds, or NaN if it is missing}
     *
     * @param index from 0
     */
    public double phaseS(int index) {
        return phasesS[index];
    }

    /**
     * {@return the deviations of the whole record at one averaging time}
     *
     * @param factor the averaging time in samples, 1 or more
     */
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

    /**
     * {@return the maximum time interval error in seconds} That is the largest peak-to-peak phase in any window without
     * a gap, or NaN if there is no such window.
     *
     * @param factor the window's length in intervals, so that it holds one more sample than this
     */
    public double mtieS(int factor) {
        if (factor >= size()) {
            return Double.NaN;
        }
        var highest = new SlidingExtreme(factor, 1);
        var lowest = new SlidingExtreme(factor, -1);
        double mtieS = -1;
        for (int i = 0, unbroken = 0; i < size(); i++) {
            if (Double.isNaN(phasesS[i])) {
                unbroken = 0;
                continue;
            }
            unbroken = breaks.get(i) ? 1 : unbroken + 1;
            double spanS = highest.advanceTo(i) - lowest.advanceTo(i);
            mtieS = unbroken > factor ? Math.max(mtieS, spanS) : mtieS;
        }
        return mtieS < 0 ? Double.NaN : mtieS;
    }

    /**
     * {@return the exponent α of the frequency's power spectrum} It runs from 2 for white phase noise to -2 for
     * random-walk frequency noise, and comes from the lag 1 autocorrelation of Riley and Greenhall (2004). It is empty
     * for a record of under 31 phases, and where there is no noise to identify.
     *
     * @param factor the averaging time in samples, 1 or more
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
        // Phase noise gives by far the narrowest confidence intervals, so it is not accepted from few samples.
        int maxExponent = spacing < factor ? 0 : changes.length < MIN_FOR_WHITE_PHASE ? 1 : 2;
        return Double.isNaN(exponent)
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.rint(Math.max(-2, Math.min(maxExponent, exponent))));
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

    /** Tracks the highest or lowest phase in a sliding window, with a queue of the phases that may yet become it. */
    private final class SlidingExtreme {
        private final int factor;
        private final int sign;
        private final int[] queue;
        private int head;
        private int length;

        SlidingExtreme(int factor, int sign) {
            this.factor = factor;
            this.sign = sign;
            queue = new int[factor + 1];
        }

        double advanceTo(int index) {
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
