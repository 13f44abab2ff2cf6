package org.taud.tests.benchmark;

import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.taud.formats.testing.Made;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Motion;
import org.taud.models.sky.SolarSystem;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Delay;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.DelaySeries;
import org.taud.models.vlbi.Mount;
import org.taud.models.vlbi.RadioSource;

/** A quasar's delay and rate on an intercontinental baseline, with the tide and axis offsets. */
@State(Scope.Thread)
public class Delays {
    private static final int SCAN_S = 1200;
    private static final Utc START = Utc.of(Made.START);
    private static final Antenna WETTZELL = antenna(4_075_539.5, 931_735.7, 4_801_629.6);
    private static final Antenna WESTFORD = antenna(1_492_206.2, -4_458_130.5, 4_296_015.6);
    private static final RadioSource QUASAR = new RadioSource.Quasar(2.5, 0.9);

    private final DelayModel model = new DelayModel(
            new EopTable(START.mjd() - 2, Collections.nCopies(400, new EopTable.Eop(5e-7, 1e-6, -37.1, 0, 0, 0))),
            new SolarSystem(Map.of()),
            false);
    private final DelaySeries series = new DelaySeries(model, START, SCAN_S, WETTZELL, WESTFORD, QUASAR);
    private int turn;

    @Benchmark
    public double dense() {
        series.at(++turn % (1000 * SCAN_S) / 1000.0);
        return series.delayS() + series.rate();
    }

    /** Each scan follows the last, so that nothing is left over from before. */
    @Benchmark
    @OperationsPerInvocation(SCAN_S)
    public double withFitting() {
        Utc start = START.plusNanos(++turn % 25_000 * (SCAN_S * 1_000_000_000L));
        var scan = new DelaySeries(model, start, SCAN_S, WETTZELL, WESTFORD, QUASAR);
        return IntStream.range(0, SCAN_S)
                .mapToDouble(second -> scan.at(second).delayS() + scan.rate())
                .sum();
    }

    @Benchmark
    public Delay alone() {
        return model.delay(START.plusNanos(++turn * 1_000_000_000L), WETTZELL, WESTFORD, QUASAR);
    }

    @Benchmark
    public double[][] jsofa() {
        double day = ++turn / 86_400.0;
        return JSOFA.jauC2t06a(2_461_000.5, day, 2_461_000.5, day, 5e-7, 1e-6);
    }

    private static Antenna antenna(double xM, double yM, double zM) {
        return new Antenna(new Motion(new Vector3D(xM, yM, zM), Vector3D.ZERO), Epoch.J2000, Mount.AZEL, 0.3);
    }
}
