package org.taud.service.folder;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.DelayPolynomials;

/**
 * Computes a radio telescope's delay polynomials in advance, on the folders' thread, for the target that the station
 * loop requests.
 */
public final class DelayPlanner {
    /** The number of intervals in a plan, starting with the current one. The last is a spare for when that one ends. */
    public static final int INTERVALS = 4;

    /**
     * The polynomials of one interval, or the reason why there are none. Only the station loop uses the polynomials.
     */
    public record Interval(@Nullable DelayPolynomials polynomials, String problem) {}

    /**
     * The planned intervals of a target.
     *
     * @param first the number of the first interval, counted from 1970
     */
    public record Plan(
            String target, @Nullable String file, @Nullable String eopFile, long first, List<Interval> intervals) {
        /** The interval with this number, or null if it is outside the plan. */
        public @Nullable Interval interval(long number) {
            return number < first || number >= first + INTERVALS ? null : intervals.get((int) (number - first));
        }
    }

    /** A request for a plan. Each request is answered once. */
    public static final class PlanRequest {
        private final String target;
        private volatile @Nullable Plan answer;

        private PlanRequest(String target) {
            this.target = target;
        }

        public @Nullable Plan answer() {
            return answer;
        }
    }

    private final RadioFolder folder;
    private final Antenna antenna;
    private final Runnable wakeFolders;
    private final AtomicReference<Plan> followed = new AtomicReference<>();
    private volatile @Nullable PlanRequest planRequest;
    private boolean hasChanged;

    DelayPlanner(RadioFolder folder, Antenna antenna, Runnable wakeFolders) {
        this.folder = folder;
        this.antenna = antenna;
        this.wakeFolders = wakeFolders;
    }

    public static long intervalAt(long unixMs) {
        return Math.floorDiv(unixMs, 1000L * DelayPolynomials.INTERVAL_S);
    }

    public static long startMs(long interval) {
        return interval * 1000 * DelayPolynomials.INTERVAL_S;
    }

    public RadioFolder folder() {
        return folder;
    }

    /**
     * Requests a plan, replacing any earlier request. The folder is scanned first, because the target's file may have
     * just arrived.
     */
    public PlanRequest requestPlan(String target) {
        var latest = new PlanRequest(target);
        planRequest = latest;
        wakeFolders.run();
        return latest;
    }

    /** Keeps this plan up to date from now on. Null stops the updates. */
    public void follow(@Nullable Plan plan) {
        followed.set(plan);
    }

    /** The current version of the followed plan. It is a new object after each change. */
    public @Nullable Plan followed() {
        return followed.get();
    }

    /** Scans the folder and updates the plans. Returns whether every file has been read. */
    boolean work(long nowNs, long unixMs) {
        PlanRequest asked = planRequest;
        hasChanged |= folder.scan(nowNs);
        if (asked != null && asked.answer == null && folder.isCaughtUp()) {
            asked.answer = plan(asked.target, intervalAt(unixMs));
        }
        Plan old = followed.get();
        if (old != null && (hasChanged || old.first != intervalAt(unixMs))) {
            hasChanged = !followed.compareAndSet(old, plan(old.target, intervalAt(unixMs)));
        }
        return folder.isCaughtUp();
    }

    private Plan plan(String target, long first) {
        try {
            RadioFolder.ResolvedTarget resolved = folder.resolve(target, Epoch.of(start(first)));
            return new Plan(
                    resolved.name(),
                    resolved.file(),
                    resolved.eopFile(),
                    first,
                    LongStream.range(first, first + INTERVALS)
                            .mapToObj(number -> interval(resolved, number))
                            .toList());
        } catch (IllegalArgumentException | NotCoveredException | BadInputException e) {
            return new Plan(
                    target,
                    null,
                    null,
                    first,
                    Collections.nCopies(INTERVALS, new Interval(null, String.valueOf(e.getMessage()))));
        }
    }

    private Interval interval(RadioFolder.ResolvedTarget resolved, long number) {
        try {
            var polynomials = new DelayPolynomials(resolved.model(), start(number), antenna, resolved.source());
            return Double.isFinite(polynomials.fitErrorS() + polynomials.lowestElevationDeg())
                    ? new Interval(polynomials, "")
                    : new Interval(null, "the ray from " + resolved.name() + " passes through the centre of a body");
        } catch (NotCoveredException e) {
            return new Interval(null, String.valueOf(e.getMessage()));
        }
    }

    private static Utc start(long interval) {
        return Utc.of(Instant.ofEpochMilli(startMs(interval)));
    }
}
