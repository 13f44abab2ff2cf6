package org.taud.models.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The {@link CausalCalibrator} for one baseline's scans as they arrive, in any order. A target gets the value that it
 * would get if the references so far had come in order of time. Not thread-safe.
 */
public final class LiveCalibrator {
    /** The number of references that are kept. A scan that is earlier than one that was discarded comes too late. */
    public static final int REFERENCES_KEPT = 256;

    /** What the filter did with a reference. */
    public enum Fate {
        /** The reference was accepted. */
        USED,

        /** It was rejected, since it is over eight standard deviations from the prediction. */
        OUTLIER,

        /** It was ignored, since it is no later than a reference that is no longer kept. */
        TOO_LATE
    }

    /**
     * A calibrated target, and what the calibration rests on.
     *
     * @param value the calibrated delay
     * @param references how many references were accepted before the target, since the filter last restarted
     * @param followsOutlier whether the last reference was rejected, which may be the first sign that the clock has
     *     jumped
     */
    public record Answer(Calibrated value, int references, boolean followsOutlier) {}

    private final List<Scan> references = new ArrayList<>();

    /** These are the filter before each reference, and after the last. */
    private final List<CausalFilter> filters = new ArrayList<>(List.of(CausalFilter.EMPTY));

    private double discardedUntilHours = Double.NEGATIVE_INFINITY;

    /** Creates a calibrator without references. */
    public LiveCalibrator() {}

    /**
     * Adds a reference. One that equals a kept one counts only once.
     *
     * @param reference a quasar's scan on this baseline
     * @return whether it was accepted
     */
    public Fate add(Scan reference) {
        if (reference.hours() <= discardedUntilHours) {
            return Fate.TOO_LATE;
        }
        int index = references.indexOf(reference);
        if (index < 0) {
            index = countUntil(reference.hours());
            references.add(index, reference);
            filters.subList(index + 1, filters.size()).clear();
            for (int i = index; i < references.size(); i++) {
                filters.add(filters.get(i).after(references.get(i)));
            }
        }
        Fate fate = filters.get(index + 1).endsWithOutlier() ? Fate.OUTLIER : Fate.USED;
        if (references.size() > REFERENCES_KEPT) {
            discardedUntilHours = references.remove(0).hours();
            filters.remove(0);
        }
        return fate;
    }

    /**
     * {@return the calibrated target} It is empty without an accepted reference in the half hour before it, and after
     * two rejected references in a row.
     *
     * @param target the target's scan on this baseline
     */
    public Optional<Answer> calibrate(Scan target) {
        CausalFilter filter =
                target.hours() < discardedUntilHours ? CausalFilter.EMPTY : filters.get(countUntil(target.hours()));
        return filter.calibrated(target).map(value -> new Answer(value, filter.references(), filter.endsWithOutlier()));
    }

    private int countUntil(double hours) {
        int count = references.size();
        while (count > 0 && references.get(count - 1).hours() > hours) {
            count--;
        }
        return count;
    }
}
