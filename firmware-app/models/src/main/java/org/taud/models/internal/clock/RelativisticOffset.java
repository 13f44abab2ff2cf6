package org.taud.models.internal.clock;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.math.LeastSquares;

/**
 * What relativity does to an orbiting clock at one epoch, against TT. Positive means that the clock is fast, or ahead.
 * The rate and its integral are those of {@link OrbitingClock}, after Larson et al. (2007).
 *
 * @param taiS the epoch, in the seconds of TAI that the orbit uses
 * @param rate the fractional frequency offset
 * @param offsetNs the integral of the rate since the start of the orbit
 * @param periodicNs that integral less the straight line that fits it best over all epochs
 * @param conventionalNs the conventional periodic term, -2 r·v/c²
 */
public record RelativisticOffset(double taiS, double rate, double offsetNs, double periodicNs, double conventionalNs) {
    /**
     * Computes the offsets along an orbit.
     *
     * @param clock the clock on its orbit
     * @param epochsTaiS two or more rising epochs within the orbit
     * @return one offset for each epoch
     */
    public static List<RelativisticOffset> along(OrbitingClock clock, double[] epochsTaiS) {
        double[] offsetsNs = Arrays.stream(epochsTaiS)
                .map(timeS -> 1e9 * clock.offsetS(timeS))
                .toArray();
        double[] periodicNs = LeastSquares.detrended(epochsTaiS, offsetsNs, 1);
        return IntStream.range(0, epochsTaiS.length)
                .mapToObj(i -> new RelativisticOffset(
                        epochsTaiS[i],
                        clock.rate(epochsTaiS[i]),
                        offsetsNs[i],
                        periodicNs[i],
                        1e9 * clock.conventionalS(epochsTaiS[i])))
                .toList();
    }
}
