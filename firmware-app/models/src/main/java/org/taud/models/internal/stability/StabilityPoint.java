package org.taud.models.internal.stability;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.taud.models.stability.Confidence;
import org.taud.models.stability.Deviations;
import org.taud.models.stability.PhaseRecord;

/**
 * The stability of a record of phases at one averaging time. The deviations are those of {@link Deviations}, and their
 * intervals those of {@link Confidence}.
 *
 * @param factor the averaging time, in intervals of the record
 * @param estimates each kind of deviation, in the order of {@link Deviations.Kind}
 * @param mtieS the maximum time interval error
 * @param terms how many terms the overlapping Allan deviation has
 * @param noiseExponent the exponent α of the dominant noise in the spectrum of frequency, if it could be identified
 */
public record StabilityPoint(
        int factor, Map<Deviations.Kind, Estimate> estimates, double mtieS, long terms, OptionalInt noiseExponent) {
    /**
     * A deviation with its 68 % confidence interval. It is in seconds for TDEV, and otherwise a fractional frequency.
     *
     * @param value the deviation, or NaN if the record is too short
     * @param low the lower bound, or NaN if the noise is not known
     * @param high the upper bound, or NaN if the noise is not known
     */
    public record Estimate(double value, double low, double high) {}

    /**
     * Computes every deviation at one averaging time.
     *
     * @param record the phases
     * @param factor the averaging time in intervals of the record, from 1
     * @return the deviations with their intervals
     */
    public static StabilityPoint of(PhaseRecord record, int factor) {
        Deviations deviations = record.deviations(factor);
        long terms = deviations.terms(Deviations.Kind.OADEV);
        OptionalInt noise = terms == 0 ? OptionalInt.empty() : record.noiseExponent(factor);
        var estimates = new EnumMap<Deviations.Kind, Estimate>(Deviations.Kind.class);
        for (Deviations.Kind kind : Deviations.Kind.values()) {
            Confidence interval = noise.isEmpty()
                    ? new Confidence(Double.NaN, Double.NaN)
                    : Confidence.of(deviations, kind, noise.getAsInt());
            double value = deviations.of(kind);
            estimates.put(kind, new Estimate(value, value * interval.lowFactor(), value * interval.highFactor()));
        }
        return new StabilityPoint(factor, estimates, record.mtieS(factor), terms, noise);
    }

    /**
     * Lists the averaging factors 1, 2, 4 and so on. They end at a quarter of the record, because beyond that a
     * deviation rests on only one or two independent terms.
     *
     * @param record the phases
     * @return the factors, of which there is at least one
     */
    public static int[] octaves(PhaseRecord record) {
        return IntStream.iterate(1, factor -> factor == 1 || factor <= (record.size() - 1) / 4, factor -> 2 * factor)
                .toArray();
    }
}
