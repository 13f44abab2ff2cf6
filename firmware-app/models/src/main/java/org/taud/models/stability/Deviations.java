package org.taud.models.stability;

/** The deviations at one averaging time, summed as the phases come. A term that touches a gap is left out. */
public final class Deviations {
    /** Each is the root of a mean square of differences. */
    public enum Kind {
        /** Allan's, from every m-th phase. */
        ADEV(2, false, false),
        /** Allan's, overlapping. */
        OADEV(2, true, false),
        /** Modified Allan. */
        MDEV(2, true, true),
        /** Time deviation, in seconds. */
        TDEV(2, true, true),
        /** Hadamard's, which ignores a steady drift. */
        HDEV(3, false, false),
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

    // The last m second differences, for the modified deviation.
    private double windowSum;
    private int inWindow;

    /** The averaging time is {@code factor} samples. */
    public Deviations(int factor, double intervalS) {
        this.factor = factor;
        tauS = factor * intervalS;
    }

    /**
     * The name that {@link #update} had in 0.1.0.
     *
     * @deprecated use {@link #update}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency of taud.
    public void take(PhaseHistory phases) {
        update(phases);
    }

    /** Call it after each phase that is added. */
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

    public int factor() {
        return factor;
    }

    public double tauS() {
        return tauS;
    }

    /** NaN without terms. */
    public double of(Kind kind) {
        Squares squares = squares(kind);
        double deviation = Math.sqrt(squares.sum / squares.terms / (kind.order == 2 ? 2 : 6)) / tauS;
        return kind == Kind.TDEV ? deviation * tauS / Math.sqrt(3) : deviation;
    }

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
