package org.taud.models.clock;

/**
 * A frequency learned before a restart. The oscillator may have changed since, so it stays outside the filter, and counts
 * only while the readings agree with it.
 */
final class SavedFrequency {
    private static final double AGREES_WITHIN_SIGMAS = 3;

    /** NaN if there is none. */
    double frequency = Double.NaN;

    double variance;

    boolean agreesWith(ClockFilter filter) {
        double difference = frequency - filter.frequency();
        return difference * difference
                <= AGREES_WITHIN_SIGMAS * AGREES_WITHIN_SIGMAS * (variance + filter.frequencyVariance());
    }

    /** The share that it has in the best estimate. */
    double weightAgainst(ClockFilter filter) {
        return agreesWith(filter) ? filter.frequencyVariance() / (variance + filter.frequencyVariance()) : 0;
    }

    /** Hands it over to the filter if the two agree, and forgets it either way. */
    void mergeInto(ClockFilter filter) {
        if (agreesWith(filter)) {
            filter.updateFrequency(frequency, variance);
        }
        frequency = Double.NaN;
    }
}
