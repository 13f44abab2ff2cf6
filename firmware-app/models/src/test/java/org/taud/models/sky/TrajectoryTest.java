package org.taud.models.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.taud.models.time.Epoch;

/** The interpolation of an orbit's table, against paths that are known at every time. */
class TrajectoryTest {
    private static final Epoch START = new Epoch(60_000, 86_000);
    private static final Segment.Interpolation LAGRANGE = new Segment.Interpolation(false, 7);

    private static Motion alongX(double xM, double speedMPerS) {
        return new Motion(new Vector3D(xM, 0, 0), new Vector3D(speedMPerS, 0, 0));
    }

    private static Segment segment(Segment.Interpolation method, DoubleFunction<Motion> path, double... timesS) {
        return new Segment(
                DoubleStream.of(timesS)
                        .mapToObj(seconds -> new Segment.Sample(START.plus(seconds), path.apply(seconds)))
                        .toList(),
                method,
                START.plus(timesS[0]),
                START.plus(timesS[timesS.length - 1]));
    }

    private static Trajectory orbit(Segment... segments) {
        return new Trajectory("CRAFT", Trajectory.Centre.EARTH, List.of(segments));
    }

    private static double xM(Trajectory orbit, double seconds) {
        return orbit.at(START.plus(seconds)).positionM().getX();
    }

    @Property(seed = "1", tries = 60)
    void followsAPolynomialOfItsDegreeOnUnevenSteps(
            @ForAll boolean isHermite, @ForAll @IntRange(min = 1, max = 9) int degree, @ForAll long seed) {
        var random = new Random(seed);
        DoubleFunction<Motion> path = seconds ->
                alongX(1e6 * Math.pow(seconds / 1000, degree), 1e3 * degree * Math.pow(seconds / 1000, degree - 1));
        double[] timesS = DoubleStream.iterate(0, seconds -> seconds + 42.1875 + 30 * random.nextDouble())
                .limit(20)
                .toArray();
        double seconds = timesS[19] * random.nextDouble();
        Motion found = orbit(segment(new Segment.Interpolation(isHermite, degree), path, timesS))
                .at(START.plus(seconds));

        assertThat(found.positionM().distance(path.apply(seconds).positionM())).isLessThan(1e-5);
        assertThat(found.velocityMPerS().distance(path.apply(seconds).velocityMPerS()))
                .isLessThan(1e-6);
    }

    /** A manoeuvre at 480 s starts a still body moving. A polynomial that sees both sides swings before it. */
    @Test
    void noPolynomialCrossesAChangeOfStepThatIsOverFourfold() {
        assertThat(xM(withManoeuvre(14.9), 450)).isZero();
        assertThat(Math.abs(xM(withManoeuvre(15), 450))).isGreaterThan(0.1);
    }

    private static Trajectory withManoeuvre(double laterStepS) {
        return orbit(segment(
                LAGRANGE,
                seconds -> seconds <= 480 ? alongX(0, 0) : alongX(seconds - 480, 1),
                DoubleStream.iterate(0, seconds -> seconds + (seconds < 480 ? 60 : laterStepS))
                        .limit(20)
                        .toArray()));
    }

    @Test
    void aLoneStepThatIsOverFourfoldIsAHole() {
        DoubleFunction<Motion> path = seconds -> alongX(seconds, 1);

        assertThat(xM(orbit(segment(LAGRANGE, path, 0, 60, 120, 360, 420, 480)), 200))
                .isCloseTo(200, within(1e-9));
        assertThatThrownBy(() -> xM(orbit(segment(LAGRANGE, path, 0, 60, 120, 361, 421, 481)), 200))
                .isInstanceOf(NotCoveredException.class)
                .hasMessage("the orbit of CRAFT has a hole from 2023-02-25T23:55:20 to 2023-02-25T23:59:21");
    }

    @Test
    void theLaterOfTwoSegmentsCountsAndNoneIsExtrapolated() {
        Trajectory orbit = orbit(
                segment(LAGRANGE, seconds -> alongX(1, 0), 0, 60, 120),
                segment(LAGRANGE, seconds -> alongX(2, 0), 90, 150),
                segment(LAGRANGE, seconds -> alongX(3, 0), 200, 260));

        assertThat(DoubleStream.of(0, 89, 90, 150, 260).map(seconds -> xM(orbit, seconds)))
                .containsExactly(1.0, 1.0, 2.0, 2.0, 3.0);
        for (double seconds : new double[] {-0.001, 150.001, 260.001}) {
            assertThatThrownBy(() -> xM(orbit, seconds))
                    .isInstanceOf(NotCoveredException.class)
                    .hasMessageContaining("its orbit covers 2023-02-25T23:53:20 to 2023-02-25T23:55:20");
        }
    }
}
