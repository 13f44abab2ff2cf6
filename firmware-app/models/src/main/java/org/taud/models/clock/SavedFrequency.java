package org.taud.models.clock;

/**
 * A frequency that was learned before a restart, without the modelled rate. The oscillator may have changed since, so
 * the frequency stays outside the filter, and counts only while the filter's own estimate agrees with it.
 */
final class SavedFrequency {
    private static final double AGREES_WITHIN_SIGMAS = 3;

    private final ClockFilter filter;

    /** It is NaN if nothing is saved. */
    private double frequency = Double.NaN;

    private double variance;

    SavedFrequency(ClockFilter filter) {
        this.filter = filter;
    }

    double frequency() {
        return frequency;
    }

    void set(double frequency, double variance) {
        this.frequency = frequency;
        this.variance = variance;
    }

    void shift(double change) {
        frequency += change;
    }

    void addVariance(double growth) {
        variance += growth;
    }

    /** Returns the mean of the saved frequency and the filter's, weighted by their inverse variances. */
    double combinedFrequency() {
        double weight = weight();
        return filter.frequency() + (weight == 0 ? 0 : weight * (frequency - filter.frequency()));
    }

    double combinedVariance() {
        return filter.frequencyVariance() * (1 - weight());
    }

    /** Returns whether a frequency is saved, and the filter's own has become the more precise of the two. */
    boolean isSuperseded() {
        return !Double.isNaN(frequency) && filter.frequencyVariance() < variance;
    }

    /** Gives the frequency to the filter as a measurement if the two agree, and discards it in either case. */
    void mergeIntoFilter() {
        if (agreesWithFilter()) {
            filter.updateFrequency(frequency, variance);
        }
        frequency = Double.NaN;
    }

    private double weight() {
        return agreesWithFilter() ? filter.frequencyVariance() / (variance + filter.frequencyVariance()) : 0;
    }

    private boolean agreesWithFilter() {
        double difference = frequency - filter.frequency();
        return difference * difference
                <= AGREES_WITHIN_SIGMAS * AGREES_WITHIN_SIGMAS * (variance + filter.frequencyVariance());
    }
}
