package org.taud.models.stability;

import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/**
 * The interval that holds a true deviation with 68.3 % confidence. It comes from the chi-squared distribution, with the
 * equivalent degrees of freedom of Greenhall and Riley (2003).
 *
 * @param lowFactor the interval's lower end over the measured deviation
 * @param highFactor its upper end over the measured deviation
 */
public record Confidence(double lowFactor, double highFactor) {
    private static final double TAIL_PROBABILITY = (1 - 0.683) / 2;

    /** A larger averaging factor is scaled down to this, with its terms. That hardly changes the degrees of freedom. */
    private static final int MAX_FACTOR = 512;

    /**
     * {@return the interval of one deviation} Both factors are NaN if it has no terms.
     *
     * @param deviations give the averaging factor and the number of terms
     * @param kind which of them the interval is for
     * @param noiseExponent α from -2 to 2, as {@link PhaseRecord#noiseExponent} finds it
     */
    public static Confidence of(Deviations deviations, Deviations.Kind kind, int noiseExponent) {
        if (deviations.terms(kind) == 0) {
            return new Confidence(Double.NaN, Double.NaN);
        }
        double freedom =
                Math.max(1, degreesOfFreedom(kind, deviations.factor(), deviations.terms(kind), noiseExponent));
        var chiSquared = new ChiSquaredDistribution(freedom);
        return new Confidence(
                Math.sqrt(freedom / chiSquared.inverseCumulativeProbability(1 - TAIL_PROBABILITY)),
                Math.sqrt(freedom / chiSquared.inverseCumulativeProbability(TAIL_PROBABILITY)));
    }

    /** This is the basic sum of Greenhall and Riley (2003), which adds up the squared correlations between terms. */
    private static double degreesOfFreedom(Deviations.Kind kind, int factor, long terms, int alpha) {
        int scaled = Math.min(factor, MAX_FACTOR);
        double shrink = kind.isOverlapping ? (double) scaled / factor : 1;
        double count = terms * shrink;
        int stride = kind.isOverlapping ? scaled : 1;
        int filter = kind.isModified ? 1 : scaled;
        double variance = differenceCovariance(0, filter, alpha, kind.order);
        double sum = 1;
        for (int lag = 1; lag < Math.min(count, (kind.order + 1.0) * stride); lag++) {
            double correlation = differenceCovariance((double) lag / stride, filter, alpha, kind.order) / variance;
            sum += 2 * (1 - lag / count) * correlation * correlation;
        }
        // In white phase noise neighbouring terms share nothing, so each of them counts.
        return count / sum / (alpha == 2 && !kind.isModified ? shrink : 1);
    }

    /** Returns the autocovariance of the differences of this order. The lag is in averaging times. */
    private static double differenceCovariance(double lag, int filter, int alpha, int order) {
        if (order == 0) {
            double sample = 1.0 / filter;
            return 2 * integralCovariance(lag, alpha)
                    - integralCovariance(lag - sample, alpha)
                    - integralCovariance(lag + sample, alpha);
        }
        return 2 * differenceCovariance(lag, filter, alpha, order - 1)
                - differenceCovariance(lag - 1, filter, alpha, order - 1)
                - differenceCovariance(lag + 1, filter, alpha, order - 1);
    }

    /** Returns the generalised autocovariance of the phase's integral, apart from a constant factor. */
    private static double integralCovariance(double lag, int alpha) {
        double power = Math.pow(Math.abs(lag), 3 - alpha);
        return alpha % 2 == 0 || lag == 0 ? power : power * Math.log(Math.abs(lag));
    }
}
