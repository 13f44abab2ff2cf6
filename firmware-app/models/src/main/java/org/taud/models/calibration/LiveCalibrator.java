package org.taud.models.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The {@link CausalCalibrator} for one baseline's scans as they arrive, in any order. A target gets what it would get
 * from the references that have come so far, had they come in order. Not thread-safe.
 */
public final class LiveCalibrator {
    /** A scan that is earlier than so many references is too late. */
    public static final int REFERENCES_KEPT = 256;

    /** What became of a reference. */
    public enum Fate {
        USED,
        OUTLIER,
        TOO_LATE
    }

    /**
     * A target's value, and what it rests on.
     *
     * @param followsOutlier the last reference was left out, which may be the first sign that the clock has jumped
     */
    public record Answer(Calibrated value, int references, boolean followsOutlier) {}

    private final List<Scan> references = new ArrayList<>();

    /** Before each reference, and after the last. */
    private final List<CausalFilter> filters = new ArrayList<>(List.of(CausalFilter.EMPTY));

    private double forgottenUntilHours = Double.NEGATIVE_INFINITY;

    /** One that has come before counts once. */
    public Fate add(Scan reference) {
        if (reference.hours() <= forgottenUntilHours) {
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
            forgottenUntilHours = references.remove(0).hours();
            filters.remove(0);
        }
        return fate;
    }

    /** Empty without a good reference shortly before it. */
    public Optional<Answer> calibrate(Scan target) {
        CausalFilter filter =
                target.hours() < forgottenUntilHours ? CausalFilter.EMPTY : filters.get(countUntil(target.hours()));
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
