package org.taud.models.math;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** An unweighted linear fit of some columns to a series. */
public final class LeastSquares {
    private final double[] coefficients;
    private final double[] residuals;

    /** What each value of the series adds to each coefficient. */
    private final double[][] influences;

    public LeastSquares(List<double[]> columns, double[] series) {
        // Columns in different units are scaled to one length, or the small ones would be lost in rounding.
        double[] lengths = columns.stream()
                .mapToDouble(column -> Math.max(Double.MIN_NORMAL, Math.sqrt(sumOfSquares(column))))
                .toArray();
        RealMatrix design = new Array2DRowRealMatrix(series.length, columns.size());
        for (int j = 0; j < lengths.length; j++) {
            design.setColumnVector(j, new ArrayRealVector(columns.get(j)).mapDivide(lengths[j]));
        }
        RealMatrix inverse = new SingularValueDecomposition(design).getSolver().getInverse();
        double[] scaled = inverse.operate(series);
        double[] fitted = design.operate(scaled);
        coefficients = IntStream.range(0, lengths.length)
                .mapToDouble(j -> scaled[j] / lengths[j])
                .toArray();
        influences = IntStream.range(0, lengths.length)
                .mapToObj(j -> inverse.getRowVector(j).mapDivide(lengths[j]).toArray())
                .toArray(double[][]::new);
        residuals = IntStream.range(0, series.length)
                .mapToDouble(i -> series[i] - fitted[i])
                .toArray();
    }

    /** Chebyshev's polynomials up to this degree, with the rising times scaled to run from -1 to 1. */
    public static List<double[]> polynomials(double[] times, int degree) {
        double first = times[0];
        double span = times[times.length - 1] - first;
        return IntStream.rangeClosed(0, degree)
                .mapToObj(order -> Arrays.stream(times)
                        .map(time -> Math.cos(order * Math.acos(2 * (time - first) / span - 1)))
                        .toArray())
                .toList();
    }

    /** What is left of a series once a polynomial in time is taken off. */
    public static double[] detrended(double[] times, double[] series, int degree) {
        return new LeastSquares(polynomials(times, degree), series).residuals;
    }

    public static double sumOfSquares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    public double coefficient(int column) {
        return coefficients[column];
    }

    /** For residuals that are uncorrelated. It is the larger of the usual error and White's, which allows for bursts. */
    public double standardError(int column) {
        double[] influence = influences[column];
        double usual = sumOfSquares(influence) * sumOfSquares(residuals) / residuals.length;
        double whites = sumOfSquares(IntStream.range(0, residuals.length)
                .mapToDouble(i -> influence[i] * residuals[i])
                .toArray());
        return Math.sqrt(Math.max(usual, whites) * residuals.length / (residuals.length - coefficients.length));
    }

    public double[] residuals() {
        return Arrays.copyOf(residuals, residuals.length);
    }
}
