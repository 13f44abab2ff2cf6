package org.taud.models.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.math.LeastSquares;

/**
 * Regresses a clock's frequency on its sensors. A clock's noise is red, which makes plain error bars far too small: so
 * both sides are first whitened with an autoregressive model of the residuals.
 */
final class SensitivityFit {
    /** A column that the others explain to this share has its error more than tripled by them. */
    private static final double CONFUSED_ABOVE = 0.9;

    private static final double SAME_ABOVE = 1 - 1e-6;
    private static final int MAX_LAGS = 16;
    private static final int PASSES = 3;

    private final List<String> names;
    private final List<double[]> sensors;
    private final List<double[]> background;
    private final List<double[]> harmonics;

    /** The background is what is fitted beside the sensors: the polynomial and the steps. */
    SensitivityFit(List<String> names, List<double[]> sensors, List<double[]> background, List<double[]> harmonics) {
        this.names = names;
        this.background = background;
        this.harmonics = harmonics;
        this.sensors = sensors;
    }

    List<Sensitivity> solve(double[] frequencies) {
        // What each sensor has that the background cannot stand in for.
        List<double[]> own = sensors.stream()
                .map(sensor -> new LeastSquares(background, sensor).residuals())
                .toList();
        var used = new ArrayList<Integer>();
        for (int i = 0; i < sensors.size(); i++) {
            if (varies(i, own)
                    && explained(own.get(i), used.stream().map(own::get).toList()) < SAME_ABOVE) {
                used.add(i);
            }
        }
        LeastSquares fit =
                whitenedFit(Intervals.joined(used.stream().map(own::get).toList(), background), frequencies);
        return IntStream.range(0, sensors.size())
                .mapToObj(i -> {
                    List<Integer> others = IntStream.range(0, own.size())
                            .filter(j -> j != i && varies(j, own))
                            .boxed()
                            .toList();
                    double share = varies(i, own)
                            ? explained(
                                    own.get(i), others.stream().map(own::get).toList())
                            : 0;
                    boolean isKnown = used.contains(i) && share < SAME_ABOVE;
                    return new Sensitivity(
                            names.get(i),
                            isKnown ? fit.coefficient(used.indexOf(i)) : Double.NaN,
                            isKnown ? fit.standardError(used.indexOf(i)) : Double.NaN,
                            share > CONFUSED_ABOVE ? partners(i, others, own) : List.of(),
                            varies(i, own)
                                    && explained(own.get(i), Intervals.joined(harmonics, background)) > CONFUSED_ABOVE);
                })
                .toList();
    }

    private boolean varies(int sensor, List<double[]> own) {
        return LeastSquares.sumOfSquares(own.get(sensor)) > 1e-16 * LeastSquares.sumOfSquares(sensors.get(sensor));
    }

    /** Those that make up a real part of it. */
    private List<String> partners(int sensor, List<Integer> others, List<double[]> own) {
        var fit = new LeastSquares(others.stream().map(own::get).toList(), own.get(sensor));
        double length = Math.sqrt(LeastSquares.sumOfSquares(own.get(sensor)));
        return IntStream.range(0, others.size())
                .filter(j -> Math.abs(fit.coefficient(j)) * Math.sqrt(LeastSquares.sumOfSquares(own.get(others.get(j))))
                        > 0.5 * length / others.size())
                .mapToObj(j -> names.get(others.get(j)))
                .toList();
    }

    private static double explained(double[] column, List<double[]> by) {
        return by.isEmpty()
                ? 0
                : 1
                        - LeastSquares.sumOfSquares(new LeastSquares(by, column).residuals())
                                / LeastSquares.sumOfSquares(column);
    }

    /** Cochrane and Orcutt's iteration. A plain fit soaks up the slow noise, so its residuals alone would look too white. */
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

    /** The autoregression with the best Akaike criterion, by Burg's recursion. The first weight is 1. */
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
