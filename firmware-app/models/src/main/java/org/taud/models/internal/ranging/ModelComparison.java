package org.taud.models.internal.ranging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Gathers the statistics of the same ranges under each troposphere model, by station and for low elevations apart, as
 * in Drożdżewski et al. (2019). It keeps sums only, so its memory does not grow with the ranges. Not thread-safe.
 */
public final class ModelComparison {
    /** The name under which the ranges of all stations are counted together. */
    public static final String EVERY_STATION = "all";

    /** A range is low if its geometric elevation is below this. */
    public static final double LOW_BELOW_DEG = 15;

    /** Two biases fitted to fewer ranges would leave almost no residual. */
    private static final int MIN_RANGES_FOR_FIT = 5;

    private record Key(String station, boolean isLow, TroposphereVariant variant) {}

    private static final class Totals {
        private final ResidualSums sums = new ResidualSums();
        private long fitted;
        private double fittedSquaresM2;
    }

    private final Map<Key, Totals> totals = new HashMap<>();
    private final Map<Key, ResidualSums> currentPass = new HashMap<>();

    /** Starts with no ranges. */
    public ModelComparison() {}

    /**
     * Adds one range of the current pass under one model.
     *
     * @param station the name of the station, which is the same for a whole pass
     * @param variant the model
     * @param range the range, whose own troposphere is ignored
     * @param slantM the one-way delay of the range under that model
     */
    public void add(String station, TroposphereVariant variant, RangeResidual range, double slantM) {
        double residualM = range.inVacuumM() - slantM;
        for (String group : List.of(station, EVERY_STATION)) {
            add(new Key(group, false, variant), residualM, range.rangeRateMPerS());
            if (range.elevationDeg() < LOW_BELOW_DEG) {
                add(new Key(group, true, variant), residualM, range.rangeRateMPerS());
            }
        }
    }

    private void add(Key key, double residualM, double rateMPerS) {
        totals.computeIfAbsent(key, unused -> new Totals()).sums.add(residualM, rateMPerS);
        currentPass.computeIfAbsent(key, unused -> new ResidualSums()).add(residualM, rateMPerS);
    }

    /** Ends the current pass, and fits its biases. Its low ranges get the biases of the whole pass. */
    public void endPass() {
        currentPass.forEach((key, sums) -> {
            ResidualSums whole = Objects.requireNonNull(currentPass.get(new Key(key.station(), false, key.variant())));
            Totals total = Objects.requireNonNull(totals.get(key));
            if (whole.count() >= MIN_RANGES_FOR_FIT) {
                total.fitted += sums.count();
                total.fittedSquaresM2 += sums.squaresAfterFitOf(whole);
            }
        });
        currentPass.clear();
    }

    /**
     * Lists the stations that have ranges.
     *
     * @return their names and {@link #EVERY_STATION}, sorted
     */
    public List<String> stations() {
        return Stream.concat(totals.keySet().stream().map(Key::station), Stream.of(EVERY_STATION))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Ends the current pass, and gives the statistics so far.
     *
     * @param station a station's name, or {@link #EVERY_STATION}
     * @param isLow whether only the low ranges count
     * @param variant the model
     * @return the statistics, with a count of 0 if there are no such ranges
     */
    public ResidualStatistics statistics(String station, boolean isLow, TroposphereVariant variant) {
        endPass();
        Totals total = totals.getOrDefault(new Key(station, isLow, variant), new Totals());
        return new ResidualStatistics(
                total.sums.count(),
                total.sums.meanM(),
                total.sums.rmsM(),
                total.sums.standardDeviationM(),
                Math.sqrt(total.fittedSquaresM2 / total.fitted));
    }
}
