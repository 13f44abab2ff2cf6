package org.taud.models.calibration;

import java.util.Arrays;

/** A state vector with its covariance, which the Kalman measurement update refines by one scalar at a time. */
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
        return dot(partials, crossCovariance(partials));
    }

    void update(double[] partials, double measured, double sigma) {
        double[] cross = crossCovariance(partials);
        double innovationVariance = dot(partials, cross) + sigma * sigma;
        double innovation = measured - value(partials);
        for (int i = 0; i < state.length; i++) {
            state[i] += cross[i] * innovation / innovationVariance;
            for (int j = 0; j < state.length; j++) {
                covariance[i][j] -= cross[i] * cross[j] / innovationVariance;
            }
        }
    }

    private double[] crossCovariance(double[] partials) {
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
