package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.formats.vlbi.Finals;
import org.taud.formats.vlbi.Oem;
import org.taud.models.sky.Motion;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.Segment;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Delay;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.DelaySeries;
import org.taud.models.vlbi.Mount;
import org.taud.models.vlbi.RadioSource;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;

/** A series must say what the model says, which {@link VlbiDelayTest} holds to outside values. */
class DelaySeriesTest {
    private static final Utc START = Utc.of(Made.START);
    private static final Antenna WETTZELL = antenna(4_075_539.5, 931_735.7, 4_801_629.6);
    private static final Antenna WESTFORD = antenna(1_492_206.2, -4_458_130.5, 4_296_015.6);
    private static final RadioSource QUASAR = new RadioSource.Quasar(2.5, 0.9);

    @TempDir
    Path folder;

    private DelayModel model;

    private static Antenna antenna(double xM, double yM, double zM) {
        return new Antenna(new Motion(new Vector3D(xM, yM, zM), Vector3D.ZERO), Epoch.J2000, Mount.AZEL, 2);
    }

    @BeforeEach
    void readEop() throws IOException {
        Path finals = Made.finals(folder.resolve("finals"), START.mjd() - 3, 9, 1e-5);
        model = new DelayModel(Finals.read(finals.toString()), new SolarSystem(Map.of()), false);
    }

    private Trajectory arc(double radiusKm, int fromMinute, int toMinute) throws IOException {
        Path file = Made.oem(folder.resolve("arc.oem"), "CRAFT", radiusKm, Made.START, fromMinute, toMinute);
        return Oem.read(List.of(file.toString())).get(0);
    }

    private void assertAgreement(DelaySeries series, RadioSource source, LongStream sinceStartMs) {
        sinceStartMs.forEach(ms -> {
            Delay exact = model.delay(START.plusNanos(ms * 1_000_000), WETTZELL, WESTFORD, source);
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
        var series = new DelaySeries(model, START, 86_400, WETTZELL, WESTFORD, QUASAR);
        assertAgreement(series, QUASAR, new Random(1).longs(500, 0, 86_400_000));
        assertAgreement(series, QUASAR, LongStream.of(0, 240_000, 86_400_000));
    }

    @ParameterizedTest
    @ValueSource(doubles = {6800, 26_560, 384_000})
    void followsASpacecraft(double radiusKm) throws IOException {
        var craft = new RadioSource.Spacecraft(arc(radiusKm, -20, 120));
        var series = new DelaySeries(model, START, 6000, WETTZELL, WESTFORD, craft);
        assertAgreement(series, craft, new Random(2).longs(500, 0, 6_000_000));
    }

    /** A jump of a millimetre, and an arc that is short enough to fall between two nodes. */
    @Test
    void smoothsNoChangeOfArcAway() throws IOException {
        Trajectory brief = arc(26_561, 30, 40);
        Epoch from = Epoch.of(START).plus(2101);
        var seconds = new Segment(
                List.of(
                        new Segment.Sample(from, brief.at(from)),
                        new Segment.Sample(from.plus(2), brief.at(from.plus(2)))),
                new Segment.Interpolation(true, 3),
                from,
                from.plus(2));
        var craft = new RadioSource.Spacecraft(List.of(
                arc(26_560, -20, 60),
                arc(26_560.000_001, 10, 25),
                new Trajectory("CRAFT", Trajectory.Centre.EARTH, List.of(seconds))));
        var series = new DelaySeries(model, START, 2400, WETTZELL, WESTFORD, craft);
        for (long edgeMs : List.of(600_000L, 1_500_000L, 2_102_000L)) {
            assertAgreement(series, craft, LongStream.range(-30, 30).map(step -> edgeMs + 500 * step));
        }
    }

    @Test
    void extrapolatesNothingAndKeepsNoOldValue() throws IOException {
        var craft = new RadioSource.Spacecraft(arc(26_560, -20, 5));
        var series = new DelaySeries(model, START, 600, WETTZELL, WESTFORD, craft);
        assertAgreement(series, craft, LongStream.of(0, 290_000, 299_000));
        for (double seconds : List.of(301.0, 600.1, -0.1, Double.NaN)) {
            series.at(10);
            assertThatThrownBy(() -> series.at(seconds)).isInstanceOf(NotCoveredException.class);
            assertThat(series.delayS()).as("after %s", seconds).isNaN();
        }
    }

    @Test
    void allocatesNothing() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var series = new DelaySeries(model, START, 1200, WETTZELL, WESTFORD, QUASAR);
        long[] allocated = new long[10];
        double sum = 0;
        for (int window = 0; window < allocated.length; window++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int second = 0; second < 1200; second++) {
                sum += series.at(second).delayS() + series.rate() + series.elevation1Deg() + series.uM();
            }
            allocated[window] = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(sum).isFinite();
        assertThat(allocated).contains(0);
    }

    /** Each light-time solution's row is asked for often enough that the last answer comes from a series. */
    @ParameterizedTest
    @ValueSource(strings = {"", "leap-second"})
    void denseRowsMeetTheLightTimeSolutions(String name) throws IOException {
        Path set = Checkout.vectors("vlbi").resolve(name);
        List<String> lines = Files.readAllLines(set.resolve("expected.csv"));
        Path table = Made.file(
                folder.resolve("dense.csv"),
                lines.stream()
                        .skip(1)
                        .map(line -> (line + "\n").repeat(6))
                        .collect(Collectors.joining("", lines.get(0) + "\n", "")));
        Command run = VlbiDelayTest.onVectors(set, table);
        assertThat(run.err()).isEmpty();
        assertThat(run.rows())
                .hasSizeGreaterThan(100)
                .allSatisfy(row -> assertThat(Csv.number(row, "delay_ns"))
                        .isCloseTo(Csv.number(row, "expected_delay_ns"), within(1e-3)));
    }
}
