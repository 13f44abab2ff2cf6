package org.taud.models.math;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** An unweighted linear least-squares fit, solved by a singular value decomposition. */
public final class LeastSquares {
    private final double[] coefficients;
    private final double[] residuals;

    /** This is the pseudo-inverse: what each value of the series adds to each coefficient. */
    private final double[][] influences;

    /**
     * Fits a sum of multiples of the columns to a series.
     *
     * @param columns one or more columns of the design matrix, each as long as the series and in any unit
     * @param series the observations
     */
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

    /**
     * {@return the columns of the Chebyshev polynomials from degree 0 up, with the times scaled to run from -1 to 1}
     *
     * @param times two or more, rising and in any unit
     * @param degree the highest degree, 0 or more
     */
    public static List<double[]> polynomials(double[] times, int degree) {
        double first = times[0];
        double span = times[times.length - 1] - first;
        return IntStream.rangeClosed(0, degree)
                .mapToObj(order -> Arrays.stream(times)
                        .map(time -> Math.cos(order * Math.acos(2 * (time - first) / span - 1)))
                        .toArray())
                .toList();
    }

    /**
     * {@return the series minus its least-squares polynomial in time}
     *
     * @param times two or more, rising and in any unit
     * @param series a value for each time
     * @param degree the polynomial's degree, 0 or more
     */
    public static double[] detrended(double[] times, double[] series, int degree) {
        return new LeastSquares(polynomials(times, degree), series).residuals;
    }

    /**
     * {@return the sum of the squares}
     *
     * @param values any number of them
     */
    public static double sumOfSquares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    /**
     * {@return the fitted factor of a column, in the series' unit over the column's}
     *
     * @param column its index, from 0
     */
    public double coefficient(int column) {
        return coefficients[column];
    }

    /**
     * {@return the standard error of a coefficient, in the coefficient's unit} The residuals must be uncorrelated, and
     * outnumber the columns. It is the larger of the classical error and White's heteroskedasticity-consistent one,
     * which allows for bursts of noise.
     *
     * @param column its index, from 0
     */
    public double standardError(int column) {
        double[] influence = influences[column];
        double classical = sumOfSquares(influence) * sumOfSquares(residuals) / residuals.length;
        double robust = sumOfSquares(IntStream.range(0, residuals.length)
                .mapToDouble(i -> influence[i] * residuals[i])
                .toArray());
        return Math.sqrt(Math.max(classical, robust) * residuals.length / (residuals.length - coefficients.length));
    }

    /** {@return a new array of the series minus the fit} */
    public double[] residuals() {
        return Arrays.copyOf(residuals, residuals.length);
    }
}
