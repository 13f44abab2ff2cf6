package org.taud.models.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.math.LeastSquares;

/**
 * Regresses a clock's frequency on its sensors. A clock's noise is red, which makes ordinary standard errors far too
 * small, so both sides are first whitened with an autoregressive model of the residuals.
 */
final class SensitivityFit {
    /** If the other columns explain this share of a column's variance, they more than triple its standard error. */
    private static final double COLLINEAR_R2 = 0.9;

    private static final double SINGULAR_R2 = 1 - 1e-6;
    private static final int MAX_LAGS = 16;
    private static final int PASSES = 3;

    private final List<String> names;
    private final List<double[]> sensors;
    private final List<double[]> background;
    private final List<double[]> harmonics;

    /** The background is what is fitted beside the sensors, which is the polynomial and the steps. */
    SensitivityFit(List<String> names, List<double[]> sensors, List<double[]> background, List<double[]> harmonics) {
        this.names = names;
        this.background = background;
        this.harmonics = harmonics;
        this.sensors = sensors;
    }

    List<Sensitivity> solve(double[] frequencies) {
        // This is the part of each sensor that the background does not explain.
        List<double[]> detrended = sensors.stream()
                .map(sensor -> new LeastSquares(background, sensor).residuals())
                .toList();
        var used = new ArrayList<Integer>();
        for (int i = 0; i < sensors.size(); i++) {
            if (varies(i, detrended)
                    && explained(
                                    detrended.get(i),
                                    used.stream().map(detrended::get).toList())
                            < SINGULAR_R2) {
                used.add(i);
            }
        }
        LeastSquares fit =
                whitenedFit(Intervals.joined(used.stream().map(detrended::get).toList(), background), frequencies);
        return IntStream.range(0, sensors.size())
                .mapToObj(i -> {
                    List<Integer> others = IntStream.range(0, detrended.size())
                            .filter(j -> j != i && varies(j, detrended))
                            .boxed()
                            .toList();
                    double share = varies(i, detrended)
                            ? explained(
                                    detrended.get(i),
                                    others.stream().map(detrended::get).toList())
                            : 0;
                    boolean isKnown = used.contains(i) && share < SINGULAR_R2;
                    return new Sensitivity(
                            names.get(i),
                            isKnown ? fit.coefficient(used.indexOf(i)) : Double.NaN,
                            isKnown ? fit.standardError(used.indexOf(i)) : Double.NaN,
                            share > COLLINEAR_R2 ? collinearSensors(i, others, detrended) : List.of(),
                            varies(i, detrended)
                                    && explained(detrended.get(i), Intervals.joined(harmonics, background))
                                            > COLLINEAR_R2);
                })
                .toList();
    }

    private boolean varies(int sensor, List<double[]> detrended) {
        return LeastSquares.sumOfSquares(detrended.get(sensor))
                > 1e-16 * LeastSquares.sumOfSquares(sensors.get(sensor));
    }

    /** Returns the other sensors that explain a significant part of this one. */
    private List<String> collinearSensors(int sensor, List<Integer> others, List<double[]> detrended) {
        var fit = new LeastSquares(others.stream().map(detrended::get).toList(), detrended.get(sensor));
        double length = Math.sqrt(LeastSquares.sumOfSquares(detrended.get(sensor)));
        return IntStream.range(0, others.size())
                .filter(j -> Math.abs(fit.coefficient(j))
                                * Math.sqrt(LeastSquares.sumOfSquares(detrended.get(others.get(j))))
                        > 0.5 * length / others.size())
                .mapToObj(j -> names.get(others.get(j)))
                .toList();
    }

    /** Returns R², the share of a column's sum of squares that other columns explain. */
    private static double explained(double[] column, List<double[]> by) {
        return by.isEmpty()
                ? 0
                : 1
                        - LeastSquares.sumOfSquares(new LeastSquares(by, column).residuals())
                                / LeastSquares.sumOfSquares(column);
    }

    /**
     * This is the Cochrane-Orcutt iteration. An ordinary fit absorbs the slow noise, so its residuals alone would look
     * too white.
     */
    private static LeastSquares whitenedFit(List<double[]> columns, double[] series) {
        double[] filter = {1, -1};
        for (int pass = 0; pass < PASSES; pass++) {
            LeastSquares fit = filteredFit(columns, series, filter);
            filter = whiteningFilter(IntStream.range(0, series.length)
                    .mapToDouble(i -> series[i]
                            - IntStream.range(0, columns.size())
                                    .mapToDouble(j -> fit.coefficient(j) * columns.get(j)[i])
                                    .sum())
                    .toArray());
        }
        return filteredFit(columns, series, filter);
    }

    private static LeastSquares filteredFit(List<double[]> columns, double[] series, double[] filter) {
        return new LeastSquares(
                columns.stream().map(column -> filtered(column, filter)).toList(), filtered(series, filter));
    }

    /** Returns the autoregression with the best Akaike criterion, by Burg's recursion. The first weight is 1. */
    private static double[] whiteningFilter(double[] residuals) {
        int size = residuals.length;
        double[] forward = residuals.clone();
        double[] backward = residuals.clone();
        double[] filter = {1};
        double[] best = filter;
        double criterion = 0;
        double bestCriterion = 0;
        for (int lags = 1; lags <= Math.min(MAX_LAGS, size / 10); lags++) {
            double products = 0;
            double squares = Double.MIN_NORMAL;
            for (int i = lags; i < size; i++) {
                products += forward[i] * backward[i - 1];
                squares += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
            }
            double reflection = -2 * products / squares;
            for (int i = size - 1; i >= lags; i--) {
                double ahead = forward[i];
                forward[i] += reflection * backward[i - 1];
                backward[i] = backward[i - 1] + reflection * ahead;
            }
            double[] last = Arrays.copyOf(filter, lags + 1);
            filter = IntStream.range(0, last.length)
                    .mapToDouble(i -> last[i] + reflection * last[last.length - 1 - i])
                    .toArray();
            criterion += size * Math.log(1 - reflection * reflection) + 2;
            if (criterion < bestCriterion) {
                bestCriterion = criterion;
                best = filter;
            }
        }
        return best;
    }

    private static double[] filtered(double[] values, double[] filter) {
        return IntStream.range(filter.length - 1, values.length)
                .mapToDouble(i -> IntStream.range(0, filter.length)
                        .mapToDouble(lag -> filter[lag] * values[i - lag])
                        .sum())
                .toArray();
    }
}
