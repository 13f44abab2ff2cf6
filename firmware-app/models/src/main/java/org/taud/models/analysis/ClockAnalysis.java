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

/**
 * The analysis of one clock along one orbit. As in Larson et al. (2007), it compares the terms at once and twice per
 * revolution under each {@link Treatment}. The search for phase jumps and frequency steps, and the regression on
 * housekeeping data, are taud's own.
 */
public final class ClockAnalysis {
    /** In a shorter record, a term at once per revolution cannot be separated from the trend. */
    private static final double MIN_REVOLUTIONS = 1.5;

    private static final int MIN_INTERVALS = 24;
    private static final int MAX_DEGREE = 4;

    /** A longer interval between samples cannot resolve a term at twice per revolution. */
    private static final double MAX_INTERVAL_REVOLUTIONS = 0.2;

    private static final double JUMP_SIGMAS = 10;
    private static final double MIN_JUMP_S = 10e-12;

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
     * Runs the analysis.
     *
     * @param clock the relativistic model along the orbit
     * @param taiS the TAI labels of the samples in seconds, rising and within the orbit
     * @param offsetsS the clock minus a true one at each time in seconds, with no relativistic correction applied
     * @param sensors the housekeeping data to regress the frequency on, which may be none
     * @throws IllegalArgumentException with the reason, if the record covers under 1.5 revolutions or has too few
     *     samples
     */
    public ClockAnalysis(OrbitingClock clock, double[] taiS, double[] offsetsS, List<Sensor> sensors) {
        this.clock = clock;
        timesS = Arrays.copyOf(taiS, taiS.length);
        periodS = clock.periodS();
        var all = new Intervals(timesS, MAX_INTERVAL_REVOLUTIONS * periodS);
        // A polynomial of as high a degree as there are revolutions could absorb the term at once per revolution.
        degree = (int) Math.min(MAX_DEGREE, requireEnough(all, 0, "the clock") - 0.5);
        double[] withoutJumps = withoutJumps(all, offsetsS);
        Set<Double> jumps = Set.copyOf(jumpsTaiS);
        double[] middlesS = all.middlesS();
        intervals = all.keeping(i -> !jumps.contains(middlesS[i]));
        for (Treatment treatment : Treatment.values()) {
            treated.put(
                    treatment, new TreatedClock(timesS, subtract(treatment, withoutJumps), intervals, periodS, degree));
        }
        double[] integratedS = subtract(Treatment.INTEGRATED, withoutJumps);
        double[] sums = intervals.map((fromS, toS) ->
                sensors.stream().mapToDouble(sensor -> sensor.mean(fromS, toS)).sum());
        Intervals withSensors = intervals.keeping(i -> !Double.isNaN(sums[i]));
        requireEnough(withSensors, sensors.size(), "the time with both the clock and every housekeeping column");
        List<double[]> columns =
                sensors.stream().map(sensor -> withSensors.map(sensor::mean)).toList();
        double[] frequencies = withSensors.frequencies(integratedS);
        List<double[]> smooth = Intervals.joined(withSensors.polynomials(degree), withSensors.harmonics(periodS));
        steps = findSteps(withSensors, frequencies, Intervals.joined(smooth, columns));
        sensitivities = sensors.isEmpty()
                ? List.of()
                : new SensitivityFit(
                                sensors.stream().map(Sensor::name).toList(),
                                columns,
                                Intervals.joined(withSensors.polynomials(degree), stepColumns(withSensors, steps)),
                                withSensors.harmonics(periodS))
                        .solve(frequencies);
    }

    /** {@return the orbit's {@linkplain OrbitingClock#periodS period}, in seconds} */
    public double periodS() {
        return periodS;
    }

    /**
     * {@return the degree of the polynomial that is fitted to the frequency, from 1 to 4} The phase's is one higher.
     */
    public int degree() {
        return degree;
    }

    /** {@return the number of samples} */
    public int size() {
        return timesS.length;
    }

    /**
     * {@return a sample's TAI label, in seconds}
     *
     * @param sample its index, from 0
     */
    public double taiS(int sample) {
        return timesS[sample];
    }

    /**
     * {@return the clock's series under one treatment, without its phase jumps}
     *
     * @param treatment the relativistic model to subtract
     */
    public TreatedClock treated(Treatment treatment) {
        return Objects.requireNonNull(treated.get(treatment));
    }

    /** {@return the TAI labels in seconds at which the phase jumped} The jumps were removed before all other steps. */
    public List<Double> jumpsTaiS() {
        return List.copyOf(jumpsTaiS);
    }

    /** {@return the frequency steps that were found} */
    public List<FrequencyStep> steps() {
        return steps;
    }

    /** {@return the frequency's sensitivity to each sensor, in the order of the sensors} */
    public List<Sensitivity> sensitivities() {
        return sensitivities;
    }

    /** Returns how many revolutions the intervals cover. */
    private double requireEnough(Intervals selected, int sensors, String what) {
        double revolutions =
                Arrays.stream(selected.map((fromS, toS) -> toS - fromS)).sum() / periodS;
        int needed = MIN_INTERVALS + 2 * sensors;
        if (!(revolutions >= MIN_REVOLUTIONS) || selected.size() < needed) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%s covers %.1f revolutions in %d steps of up to %.0f s; the analysis needs %s revolutions and %d steps",
                    what,
                    revolutions,
                    selected.size(),
                    MAX_INTERVAL_REVOLUTIONS * periodS,
                    MIN_REVOLUTIONS,
                    needed));
        }
        return revolutions;
    }

    private double[] subtract(Treatment treatment, double[] offsetsS) {
        return IntStream.range(0, timesS.length)
                .mapToDouble(i -> offsetsS[i] - treatment.removedS(clock, timesS[i]))
                .toArray();
    }

    /**
     * Removes the phase jumps. A reset or an outlier makes one frequency differ from the running median, whereas a
     * frequency step does not.
     */
    private double[] withoutJumps(Intervals all, double[] offsetsS) {
        double[] frequencies = all.frequencies(subtract(Treatment.INTEGRATED, offsetsS));
        double[] runningMedian = IntStream.range(0, all.size())
                .mapToDouble(i -> RobustStatistics.median(frequencies, i - 3, i + 4))
                .toArray();
        double[] middlesS = all.middlesS();
        double[] lengthsS = all.map((fromS, toS) -> toS - fromS);
        double[] trendless = LeastSquares.detrended(middlesS, runningMedian, degree);
        double threshold = JUMP_SIGMAS
                * RobustStatistics.sigma(IntStream.range(0, all.size())
                        .mapToDouble(i -> frequencies[i] - runningMedian[i] + trendless[i])
                        .toArray());
        double[] correctedS = new double[offsetsS.length];
        double jumpedS = 0;
        for (int sample = 0, i = 0; sample < correctedS.length; sample++) {
            if (i < all.size() && middlesS[i] < timesS[sample]) {
                double excess = frequencies[i] - runningMedian[i];
                if (Math.abs(excess) > Math.max(threshold, MIN_JUMP_S / lengthsS[i])) {
                    jumpedS += excess * lengthsS[i];
                    jumpsTaiS.add(middlesS[i]);
                }
                i++;
            }
            correctedS[sample] = offsetsS[sample] - jumpedS;
        }
        return correctedS;
    }

    /** The search runs twice, since the steps themselves distort the first fit. */
    private List<FrequencyStep> findSteps(Intervals selected, double[] frequencies, List<double[]> smooth) {
        List<FrequencyStep> found = List.of();
        for (int pass = 0; pass < 2; pass++) {
            List<double[]> columns = stepColumns(selected, found);
            var fit = new LeastSquares(Intervals.joined(columns, smooth), frequencies);
            double[] withSteps = fit.residuals();
            for (int step = 0; step < columns.size(); step++) {
                for (int i = 0; i < withSteps.length; i++) {
                    withSteps[i] += fit.coefficient(step) * columns.get(step)[i];
                }
            }
            found = FrequencyStep.find(selected.middlesS(), withSteps, periodS / 6, clock);
        }
        return found;
    }

    private static List<double[]> stepColumns(Intervals selected, List<FrequencyStep> steps) {
        return steps.stream()
                .map(step -> selected.map((fromS, toS) -> (fromS + toS) / 2 > step.taiS() ? 1 : 0))
                .toList();
    }
}
