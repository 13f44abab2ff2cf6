package org.taud.models.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.internal.math.RobustStatistics;
import org.taud.models.math.LeastSquares;

/** The analysis of one clock along one orbit. */
public final class ClockAnalysis {
    /** With less, the revolution cannot be told from the trend. */
    private static final double MIN_REVOLUTIONS = 1.5;

    private static final int MIN_INTERVALS = 24;
    private static final int MAX_DEGREE = 4;

    /** A longer span between samples says little of what happens twice in a revolution. */
    private static final double LONGEST_INTERVAL_REVOLUTIONS = 0.2;

    private static final double JUMP_SIGMAS = 10;
    private static final double SMALLEST_JUMP_S = 10e-12;

    private final OrbitingClock clock;
    private final double[] timesS;
    private final double periodS;
    private final int degree;
    private final Intervals intervals;
    private final List<Double> jumpsTaiS = new ArrayList<>();
    private final Map<Treatment, TreatedClock> treated = new EnumMap<>(Treatment.class);
    private final List<FrequencyStep> steps;
    private final List<Sensitivity> sensitivities;

    /**
     * @param taiS rising, and within the orbit
     * @param offsetsS the clock minus a true one
     * @throws IllegalArgumentException with the reason, if there is too little to analyse
     */
    public ClockAnalysis(OrbitingClock clock, double[] taiS, double[] offsetsS, List<Sensor> sensors) {
        this.clock = clock;
        timesS = Arrays.copyOf(taiS, taiS.length);
        periodS = clock.periodS();
        var all = new Intervals(timesS, LONGEST_INTERVAL_REVOLUTIONS * periodS);
        // A polynomial with as many bends as there are revolutions could stand in for them.
        degree = (int) Math.min(MAX_DEGREE, requireEnough(all, 0, "the clock") - 0.5);
        double[] withoutJumps = withoutJumps(all, offsetsS);
        Set<Double> jumps = Set.copyOf(jumpsTaiS);
        double[] middlesS = all.middlesS();
        intervals = all.keeping(i -> !jumps.contains(middlesS[i]));
        for (Treatment treatment : Treatment.values()) {
            treated.put(treatment, new TreatedClock(timesS, less(treatment, withoutJumps), intervals, periodS, degree));
        }
        double[] integratedS = less(Treatment.INTEGRATED, withoutJumps);
        double[] sums = intervals.map((fromS, toS) ->
                sensors.stream().mapToDouble(sensor -> sensor.mean(fromS, toS)).sum());
        Intervals sensed = intervals.keeping(i -> !Double.isNaN(sums[i]));
        requireEnough(sensed, sensors.size(), "the time with both the clock and every housekeeping column");
        List<double[]> columns =
                sensors.stream().map(sensor -> sensed.map(sensor::mean)).toList();
        double[] frequencies = sensed.frequencies(integratedS);
        List<double[]> smooth = Intervals.joined(sensed.polynomials(degree), sensed.harmonics(periodS));
        steps = findSteps(sensed, frequencies, Intervals.joined(smooth, columns));
        sensitivities = sensors.isEmpty()
                ? List.of()
                : new SensitivityFit(
                                sensors.stream().map(Sensor::name).toList(),
                                columns,
                                Intervals.joined(sensed.polynomials(degree), stepColumns(sensed, steps)),
                                sensed.harmonics(periodS))
                        .solve(frequencies);
    }

    public double periodS() {
        return periodS;
    }

    /** Of the polynomial that is fitted to the frequency. The phase's is one higher. */
    public int degree() {
        return degree;
    }

    public int size() {
        return timesS.length;
    }

    public double taiS(int sample) {
        return timesS[sample];
    }

    public TreatedClock treated(Treatment treatment) {
        return Objects.requireNonNull(treated.get(treatment));
    }

    /** Where the phase jumped. Each jump was taken out before all else. */
    public List<Double> jumpsTaiS() {
        return List.copyOf(jumpsTaiS);
    }

    public List<FrequencyStep> steps() {
        return steps;
    }

    /** In the order of the sensors. */
    public List<Sensitivity> sensitivities() {
        return sensitivities;
    }

    /** Returns how many revolutions they cover. */
    private double requireEnough(Intervals some, int sensors, String what) {
        double revolutions =
                Arrays.stream(some.map((fromS, toS) -> toS - fromS)).sum() / periodS;
        int needed = MIN_INTERVALS + 2 * sensors;
        if (!(revolutions >= MIN_REVOLUTIONS) || some.size() < needed) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%s covers %.1f revolutions in %d steps of up to %.0f s; the analysis needs %s revolutions and %d steps",
                    what,
                    revolutions,
                    some.size(),
                    LONGEST_INTERVAL_REVOLUTIONS * periodS,
                    MIN_REVOLUTIONS,
                    needed));
        }
        return revolutions;
    }

    private double[] less(Treatment treatment, double[] offsetsS) {
        return IntStream.range(0, timesS.length)
                .mapToDouble(i -> offsetsS[i] - treatment.removedS(clock, timesS[i]))
                .toArray();
    }

    /** A reset or a wild sample is one frequency far from its neighbours, where a step in frequency is not. */
    private double[] withoutJumps(Intervals all, double[] offsetsS) {
        double[] frequencies = all.frequencies(less(Treatment.INTEGRATED, offsetsS));
        double[] usual = IntStream.range(0, all.size())
                .mapToDouble(i -> RobustStatistics.median(frequencies, i - 3, i + 4))
                .toArray();
        double[] middlesS = all.middlesS();
        double[] lengthsS = all.map((fromS, toS) -> toS - fromS);
        double[] trendless = LeastSquares.detrended(middlesS, usual, degree);
        double threshold = JUMP_SIGMAS
                * RobustStatistics.sigma(IntStream.range(0, all.size())
                        .mapToDouble(i -> frequencies[i] - usual[i] + trendless[i])
                        .toArray());
        double[] mendedS = new double[offsetsS.length];
        double jumpedS = 0;
        for (int sample = 0, i = 0; sample < mendedS.length; sample++) {
            if (i < all.size() && middlesS[i] < timesS[sample]) {
                double excess = frequencies[i] - usual[i];
                if (Math.abs(excess) > Math.max(threshold, SMALLEST_JUMP_S / lengthsS[i])) {
                    jumpedS += excess * lengthsS[i];
                    jumpsTaiS.add(middlesS[i]);
                }
                i++;
            }
            mendedS[sample] = offsetsS[sample] - jumpedS;
        }
        return mendedS;
    }

    /** Twice, since the steps themselves bend the first fit. */
    private List<FrequencyStep> findSteps(Intervals some, double[] frequencies, List<double[]> smooth) {
        List<FrequencyStep> found = List.of();
        for (int pass = 0; pass < 2; pass++) {
            List<double[]> columns = stepColumns(some, found);
            var fit = new LeastSquares(Intervals.joined(columns, smooth), frequencies);
            double[] rough = fit.residuals();
            for (int step = 0; step < columns.size(); step++) {
                for (int i = 0; i < rough.length; i++) {
                    rough[i] += fit.coefficient(step) * columns.get(step)[i];
                }
            }
            found = FrequencyStep.find(some.middlesS(), rough, periodS / 6, clock);
        }
        return found;
    }

    private static List<double[]> stepColumns(Intervals some, List<FrequencyStep> steps) {
        return steps.stream()
                .map(step -> some.map((fromS, toS) -> (fromS + toS) / 2 > step.taiS() ? 1 : 0))
                .toList();
    }
}
