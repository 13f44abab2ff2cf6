package org.taud.models.stability;

import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** The interval that holds a true deviation with 68.3 % confidence, as factors of the measured one. */
public record Confidence(double lowFactor, double highFactor) {
    private static final double ONE_SIDE = (1 - 0.683) / 2;

    /** A longer averaging time is scaled down to this, with its terms. The degrees of freedom hardly change by it. */
    private static final int LONGEST_FACTOR = 512;

    /** For the kind of noise that {@link PhaseRecord#noiseExponent} finds. */
    public static Confidence of(Deviations deviations, Deviations.Kind kind, int noiseExponent) {
        if (deviations.terms(kind) == 0) {
            return new Confidence(Double.NaN, Double.NaN);
        }
        double freedom =
                Math.max(1, degreesOfFreedom(kind, deviations.factor(), deviations.terms(kind), noiseExponent));
        var chiSquared = new ChiSquaredDistribution(freedom);
        return new Confidence(
                Math.sqrt(freedom / chiSquared.inverseCumulativeProbability(1 - ONE_SIDE)),
                Math.sqrt(freedom / chiSquared.inverseCumulativeProbability(ONE_SIDE)));
    }

    /** The basic sum of Greenhall and Riley (2003): it adds up the squared correlations between terms. */
    private static double degreesOfFreedom(Deviations.Kind kind, int factor, long terms, int alpha) {
        int scaled = Math.min(factor, LONGEST_FACTOR);
        double shrink = kind.isOverlapping ? (double) scaled / factor : 1;
        double count = terms * shrink;
        int stride = kind.isOverlapping ? scaled : 1;
        int filter = kind.isModified ? 1 : scaled;
        double variance = ofTerms(0, filter, alpha, kind.order);
        double sum = 1;
        for (int lag = 1; lag < Math.min(count, (kind.order + 1.0) * stride); lag++) {
            double correlation = ofTerms((double) lag / stride, filter, alpha, kind.order) / variance;
            sum += 2 * (1 - lag / count) * correlation * correlation;
        }
        // In white phase noise neighbouring terms share nothing, so each of them counts.
        return count / sum / (alpha == 2 && !kind.isModified ? shrink : 1);
    }

    /** The autocovariance of the differences of this order. Time counts in averaging times. */
    private static double ofTerms(double lag, int filter, int alpha, int order) {
        if (order == 0) {
            double sample = 1.0 / filter;
            return 2 * ofIntegral(lag, alpha) - ofIntegral(lag - sample, alpha) - ofIntegral(lag + sample, alpha);
        }
        return 2 * ofTerms(lag, filter, alpha, order - 1)
                - ofTerms(lag - 1, filter, alpha, order - 1)
                - ofTerms(lag + 1, filter, alpha, order - 1);
    }

    /** The generalised autocovariance of the phase's integral, but for a factor. */
    private static double ofIntegral(double lag, int alpha) {
        double power = Math.pow(Math.abs(lag), 3 - alpha);
        return alpha % 2 == 0 || lag == 0 ? power : power * Math.log(Math.abs(lag));
    }
}
