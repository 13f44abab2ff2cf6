package org.taud.models.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taud.models.vlbi.MadeGeometry.EAST;
import static org.taud.models.vlbi.MadeGeometry.QUASAR;
import static org.taud.models.vlbi.MadeGeometry.START;
import static org.taud.models.vlbi.MadeGeometry.WEST;
import static org.taud.models.vlbi.MadeGeometry.circle;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.Segment;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;

/** A series must say what the model says, which {@link LightTimeTest} holds to outside values. */
class DelaySeriesTest {
    private static final DelayModel MODEL = MadeGeometry.model(false);

    private static void assertAgreement(DelaySeries series, RadioSource source, LongStream sinceStartMs) {
        sinceStartMs.forEach(ms -> {
            Delay exact = MODEL.delay(START.plusNanos(ms * 1_000_000), EAST, WEST, source);
            series.at(ms / 1000.0);
            assertThat(series.delayS()).as("at %d ms", ms).isCloseTo(exact.delayS(), within(2e-13));
            assertThat(series.rate()).as("at %d ms", ms).isCloseTo(exact.rate(), within(2e-13));
            assertThat(series.elevation1Deg()).isCloseTo(exact.elevation1Deg(), within(1e-6));
            assertThat(series.elevation2Deg()).isCloseTo(exact.elevation2Deg(), within(1e-6));
            assertThat(series.uM()).isCloseTo(exact.uM(), within(1e-3));
            assertThat(series.vM()).isCloseTo(exact.vM(), within(1e-3));
        });
    }

    @Test
    void followsAQuasarThroughADay() {
        var series = new DelaySeries(MODEL, START, 86_400, EAST, WEST, QUASAR);
        assertAgreement(series, QUASAR, new Random(1).longs(500, 0, 86_400_000));
        assertAgreement(series, QUASAR, LongStream.of(0, 240_000, 86_400_000));
    }

    @ParameterizedTest
    @ValueSource(doubles = {6800, 26_560, 384_000})
    void followsASpacecraft(double radiusKm) {
        var craft = new RadioSource.Spacecraft(circle(radiusKm, -20, 120));
        var series = new DelaySeries(MODEL, START, 6000, EAST, WEST, craft);
        assertAgreement(series, craft, new Random(2).longs(500, 0, 6_000_000));
    }

    /** The orbit jumps by a millimetre, and has an arc that is short enough to fall between two nodes. */
    @Test
    void smoothsNoChangeOfArcAway() {
        Trajectory higher = circle(26_561, 30, 40);
        Epoch from = Epoch.of(START).plus(2101);
        Trajectory twoSeconds = MadeGeometry.orbit(
                Trajectory.Centre.EARTH,
                List.of(
                        new Segment.Sample(from, higher.at(from)),
                        new Segment.Sample(from.plus(2), higher.at(from.plus(2)))),
                new Segment.Interpolation(true, 3));
        var craft = new RadioSource.Spacecraft(
                List.of(circle(26_560, -20, 60), circle(26_560.000_001, 10, 25), twoSeconds));
        var series = new DelaySeries(MODEL, START, 2400, EAST, WEST, craft);
        for (long edgeMs : List.of(600_000L, 1_500_000L, 2_102_000L)) {
            assertAgreement(series, craft, LongStream.range(-30, 30).map(step -> edgeMs + 500 * step));
        }
    }

    @Test
    void extrapolatesNothingAndKeepsNoOldValue() {
        var craft = new RadioSource.Spacecraft(circle(26_560, -20, 5));
        var series = new DelaySeries(MODEL, START, 600, EAST, WEST, craft);
        assertAgreement(series, craft, LongStream.of(0, 290_000, 299_000));
        for (double seconds : List.of(301.0, 600.1, -0.1, Double.NaN)) {
            series.at(10);
            assertThatThrownBy(() -> series.at(seconds)).isInstanceOf(NotCoveredException.class);
            assertThat(series.delayS()).as("after %s", seconds).isNaN();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 864_001, Double.NaN})
    void refusesASpanThatIsEmptyOrOverTenDays(double durationS) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DelaySeries(MODEL, START, durationS, EAST, WEST, QUASAR))
                .withMessageContaining("up to 864000");
    }

    /** Every window makes the same calls. The JVM itself allocates in a few, as it loads and compiles code. */
    @Test
    void allocatesNothing() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var series = new DelaySeries(MODEL, START, 1200, EAST, WEST, QUASAR);
        long[] allocated = new long[10];
        double sum = 0;
        for (int window = 0; window < allocated.length; window++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            sum += readEachSecond(series);
            allocated[window] = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(sum).isFinite();
        assertThat(LongStream.of(allocated).filter(bytes -> bytes == 0)).hasSizeGreaterThan(5);
    }

    private static double readEachSecond(DelaySeries series) {
        double sum = 0;
        for (int second = 0; second < 1200; second++) {
            sum += series.at(second).delayS() + series.rate() + series.elevation1Deg() + series.uM();
        }
        return sum;
    }

    /** Each series is 200 s long, so some span the leap second. */
    @ParameterizedTest
    @ValueSource(strings = {"vlbi", "vlbi/leap-second"})
    void meetsTheLightTimeSolutions(String set) throws IOException {
        var vectors = new LightTimeVectors(set);
        double worstPs = LightTimeVectors.worstPs(
                vectors.rows,
                row -> new DelaySeries(
                                vectors.model,
                                row.time().plusNanos(-77_000_000_000L),
                                200,
                                row.station1(),
                                row.station2(),
                                row.source())
                        .at(77)
                        .delayS());

        assertThat(worstPs).isLessThan(0.11);
    }
}
