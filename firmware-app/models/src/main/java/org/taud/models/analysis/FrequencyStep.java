package org.taud.models.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.internal.math.RobustStatistics;
import org.taud.models.orbit.OrbitState;

/**
 * A sudden, lasting change of a clock's frequency, and the place on the Earth beneath it.
 *
 * @param taiS the time, as a TAI label in seconds
 * @param size the change of fractional frequency, positive if the clock became faster
 * @param latitudeDeg the satellite's geodetic latitude, from -90° to 90°
 * @param longitudeDeg its east longitude, from -180° to 180°
 */
public record FrequencyStep(double taiS, double size, double latitudeDeg, double longitudeDeg) {
    private static final double THRESHOLD_SIGMAS = 6;

    /** A smaller step in a simulated clock without noise would be the model's own rounding. */
    private static final double MIN_SIZE = 1e-14;

    /**
     * Finds steps by comparing the median over a span before each frequency with the median after it.
     *
     * @param frequencies with their smooth and periodic parts subtracted
     */
    static List<FrequencyStep> find(double[] timesS, double[] frequencies, double spanS, OrbitingClock clock) {
        int size = timesS.length;
        double[] gapsS = IntStream.range(1, size)
                .mapToDouble(i -> timesS[i] - timesS[i - 1])
                .toArray();
        int span = (int) Math.max(3, Math.round(spanS / RobustStatistics.median(gapsS, 0, size)));
        if (size < 6 * span) {
            return List.of();
        }
        int[] candidates = IntStream.range(span, size - span).toArray();
        double[] changes = Arrays.stream(candidates)
                .mapToDouble(i -> RobustStatistics.median(frequencies, i + 1, i + 1 + span)
                        - RobustStatistics.median(frequencies, i - span, i))
                .toArray();
        double threshold = Math.max(MIN_SIZE, THRESHOLD_SIGMAS * RobustStatistics.sigma(changes));
        var steps = new ArrayList<FrequencyStep>();
        for (int i = 0; i < candidates.length; i++) {
            int at = candidates[i];
            boolean hasNoGap = timesS[at + span] - timesS[at - span]
                    < 4 * span * RobustStatistics.median(gapsS, at - span, at + span);
            if (Math.abs(changes[i]) > threshold && hasNoGap && isPeak(changes, i, 2 * span)) {
                double taiS = steepestS(timesS, frequencies, at, span, Math.signum(changes[i]));
                OrbitState place = clock.state(taiS);
                steps.add(new FrequencyStep(taiS, changes[i], place.latitudeDeg(), place.longitudeDeg()));
            }
        }
        return steps;
    }

    private static boolean isPeak(double[] changes, int index, int within) {
        return IntStream.range(Math.max(0, index - within), Math.min(changes.length, index + within + 1))
                .allMatch(i -> i < index
                        ? Math.abs(changes[i]) < Math.abs(changes[index])
                        : Math.abs(changes[i]) <= Math.abs(changes[index]));
    }

    /** A step may take some minutes. It is placed where the frequency changes fastest. */
    private static double steepestS(double[] timesS, double[] frequencies, int near, int span, double sign) {
        int width = span / 3;
        int after = IntStream.rangeClosed(near - span + width, near + span - width + 1)
                .boxed()
                .max(Comparator.comparingDouble(i -> sign
                        * (Arrays.stream(frequencies, i, i + width).sum()
                                - Arrays.stream(frequencies, i - width, i).sum())))
                .orElseThrow();
        return (timesS[after - 1] + timesS[after]) / 2;
    }
}
