package org.taud.models.internal.ranging;

/**
 * Running sums of residuals and range rates. They are enough for the spread of the residuals, and for a least-squares
 * fit of residual = range bias + time bias × range rate.
 */
final class ResidualSums {
    private long count;
    private double sum;
    private double sumOfSquares;
    private double rateSum;
    private double rateSumOfSquares;
    private double crossSum;

    void add(double residualM, double rateMPerS) {
        count++;
        sum += residualM;
        sumOfSquares += residualM * residualM;
        rateSum += rateMPerS;
        rateSumOfSquares += rateMPerS * rateMPerS;
        crossSum += residualM * rateMPerS;
    }

    long count() {
        return count;
    }

    double meanM() {
        return sum / count;
    }

    double rmsM() {
        return Math.sqrt(sumOfSquares / count);
    }

    /** Returns the sample standard deviation, or NaN for fewer than two residuals. */
    double standardDeviationM() {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, sumOfSquares - sum * sum / count) / (count - 1));
    }

    /** Returns the sum of these squared residuals after subtracting the two biases that best fit {@code whole}. */
    double squaresAfterFitOf(ResidualSums whole) {
        double spread = whole.rateSumOfSquares - whole.rateSum * whole.rateSum / whole.count;
        double timeBiasS = spread > 0 ? (whole.crossSum - whole.sum * whole.rateSum / whole.count) / spread : 0;
        double rangeBiasM = (whole.sum - timeBiasS * whole.rateSum) / whole.count;
        return Math.max(
                0,
                sumOfSquares
                        - 2 * (rangeBiasM * sum + timeBiasS * crossSum - rangeBiasM * timeBiasS * rateSum)
                        + rangeBiasM * rangeBiasM * count
                        + timeBiasS * timeBiasS * rateSumOfSquares);
    }
}
