package org.taud.cli.slr;

/** Running sums of residuals and range rates: enough for their spread, and for a line through them. */
final class Moments {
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

    /** NaN for fewer than two. */
    double standardDeviationM() {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, sumOfSquares - sum * sum / count) / (count - 1));
    }

    /** The squares that are left once the range bias and time bias that best fit {@code whole} are taken off. */
    double squaresAfterFitOf(Moments whole) {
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
