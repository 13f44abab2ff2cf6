package org.taud.models.calibration;

import java.util.Arrays;

/** Parameters with their covariance, refined by one scalar measurement at a time. */
final class StateEstimate {
    final double[] state;
    final double[][] covariance;

    StateEstimate(double[] sigmas) {
        state = new double[sigmas.length];
        covariance = new double[sigmas.length][sigmas.length];
        for (int i = 0; i < sigmas.length; i++) {
            covariance[i][i] = sigmas[i] * sigmas[i];
        }
    }

    StateEstimate(StateEstimate other) {
        state = other.state.clone();
        covariance = Arrays.stream(other.covariance).map(double[]::clone).toArray(double[][]::new);
    }

    double value(double[] partials) {
        return dot(partials, state);
    }

    double variance(double[] partials) {
        return dot(partials, withMeasurement(partials));
    }

    void update(double[] partials, double measured, double sigma) {
        double[] with = withMeasurement(partials);
        double expectedVariance = dot(partials, with) + sigma * sigma;
        double innovation = measured - value(partials);
        for (int i = 0; i < state.length; i++) {
            state[i] += with[i] * innovation / expectedVariance;
            for (int j = 0; j < state.length; j++) {
                covariance[i][j] -= with[i] * with[j] / expectedVariance;
            }
        }
    }

    private double[] withMeasurement(double[] partials) {
        return Arrays.stream(covariance).mapToDouble(row -> dot(row, partials)).toArray();
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
