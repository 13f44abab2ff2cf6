package org.taud.models.stability;

/**
 * The deviations of a clock at one averaging time, accumulated as the phases arrive. A term that touches a gap is left
 * out. Equation numbers are those of NIST Special Publication 1065 (Riley 2008). Not thread-safe.
 */
public final class Deviations {
    /** The kinds of deviation. All but the time deviation are of fractional frequency, and have no unit. */
    public enum Kind {
        /** The Allan deviation without overlap, eq. 7. */
        ADEV(2, false, false),

        /** The overlapping Allan deviation, eq. 11. */
        OADEV(2, true, false),

        /** The modified Allan deviation, eq. 14. */
        MDEV(2, true, true),

        /** The time deviation in seconds, eq. 15. */
        TDEV(2, true, true),

        /** The Hadamard deviation without overlap, eq. 18. It ignores a steady drift of frequency. */
        HDEV(3, false, false),

        /** The overlapping Hadamard deviation, eq. 20. */
        OHDEV(3, true, false);

        final int order;
        final boolean isOverlapping;
        final boolean isModified;

        Kind(int order, boolean isOverlapping, boolean isModified) {
            this.order = order;
            this.isOverlapping = isOverlapping;
            this.isModified = isModified;
        }
    }

    private static final class Squares {
        private double sum;
        private long terms;

        void add(double difference) {
            if (!Double.isNaN(difference)) {
                sum += difference * difference;
                terms++;
            }
        }
    }

    private final int factor;
    private final double tauS;
    private final Squares allan = new Squares();
    private final Squares overlapping = new Squares();
    private final Squares modified = new Squares();
    private final Squares hadamard = new Squares();
    private final Squares overlappingHadamard = new Squares();

    // The modified deviation needs the sum of the last m second differences, where m is the averaging factor.
    private double windowSum;
    private int inWindow;

    /**
     * Creates empty sums.
     *
     * @param factor the averaging time in samples, 1 or more
     * @param intervalS the seconds between samples, above 0
     */
    public Deviations(int factor, double intervalS) {
        this.factor = factor;
        tauS = factor * intervalS;
    }

    /**
     * The name that {@link #update} had in 0.1.0.
     *
     * @param phases as for {@link #update}
     * @deprecated use {@link #update}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency of taud.
    public void take(PhaseHistory phases) {
        update(phases);
    }

    /**
     * Adds the terms that end at the newest phase. Call it once after each phase that is added.
     *
     * @param phases a history that is long enough for this averaging factor
     */
    public void update(PhaseHistory phases) {
        double once = phases.ago(factor);
        double twice = phases.ago(2 * factor);
        double second = (phases.ago(0) - once) - (once - twice);
        double leaving = (once - twice) - (twice - phases.ago(3 * factor));
        overlapping.add(second);
        overlappingHadamard.add(second - leaving);
        if ((phases.count() - 1) % factor == 0) {
            allan.add(second);
            hadamard.add(second - leaving);
        }
        if (Double.isNaN(second)) {
            windowSum = 0;
            inWindow = 0;
            return;
        }
        windowSum += inWindow == factor ? second - leaving : second;
        inWindow = Math.min(factor, inWindow + 1);
        if (inWindow == factor) {
            modified.add(windowSum / factor);
        }
    }

    /** {@return the averaging time, in samples} */
    public int factor() {
        return factor;
    }

    /** {@return the averaging time, in seconds} */
    public double tauS() {
        return tauS;
    }

    /**
     * {@return the deviation, or NaN if it has no terms} The time deviation is in seconds, and the others have no unit.
     *
     * @param kind which deviation
     */
    public double of(Kind kind) {
        Squares squares = squares(kind);
        double deviation = Math.sqrt(squares.sum / squares.terms / (kind.order == 2 ? 2 : 6)) / tauS;
        return kind == Kind.TDEV ? deviation * tauS / Math.sqrt(3) : deviation;
    }

    /**
     * {@return the number of squared differences in a deviation}
     *
     * @param kind which deviation
     */
    public long terms(Kind kind) {
        return squares(kind).terms;
    }

    private Squares squares(Kind kind) {
        if (kind.order == 3) {
            return kind.isOverlapping ? overlappingHadamard : hadamard;
        }
        if (kind.isModified) {
            return modified;
        }
        return kind.isOverlapping ? overlapping : allan;
    }
}
