package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orekit.utils.Constants.SPEED_OF_LIGHT;
import static org.orekit.utils.Constants.WGS84_EARTH_MU;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.taud.formats.testing.Made;
import org.taud.tests.benchmark.Shots;
import org.taud.tests.benchmark.Slants;

/** The benchmarks' peers do the same work, and so are one more independent check. */
class PeersTest {
    /** From 10° up. Lower down they differ, because Orekit has 2.344e-6 for FCULa's 2.346e-6. */
    @Test
    void aSlantIsOrekits() {
        var taud = new Slants();
        var orekit = new Slants();
        for (int i = 0; i < 1024; i++) {
            assertThat(taud.taud()).isCloseTo(orekit.orekit(), within(1e-6));
        }
    }

    /** Through the whole pass, each result on its own. Orekit's side leaves out the Shapiro delay, so it is added. */
    @Test
    void aShotIsOrekits() throws IOException {
        var taud = new Shots();
        var orekit = new Shots();
        taud.read();
        orekit.read();
        for (long ns = 0; ns < Shots.PASS_NS; ns += Shots.PASS_NS / 997) {
            taud.skipTo(ns);
            orekit.skipTo(ns);
            taud.taud();
            orekit.orekit();

            double rangeM = SPEED_OF_LIGHT * orekit.flightTimeS / 2;
            // Orekit's side is also less exact: it has a straight line to the bounce, and an Earth that does not turn.
            assertThat(SPEED_OF_LIGHT * taud.flightTimeS / 2).isCloseTo(rangeM + shapiroM(rangeM), within(0.3e-3));
            assertThat(taud.azimuthDeg).isCloseTo(orekit.azimuthDeg, within(1e-8));
            assertThat(taud.elevationDeg).isCloseTo(orekit.elevationDeg, within(1e-8));
        }
    }

    /** One way, from the station to the benchmark's satellite. */
    private static double shapiroM(double rangeM) {
        double radiiM = Math.hypot(Math.hypot(Made.LASER.xM(), Made.LASER.yM()), Made.LASER.zM()) + 12_270e3;
        return 2 * WGS84_EARTH_MU / (SPEED_OF_LIGHT * SPEED_OF_LIGHT) * Math.log((radiiM + rangeM) / (radiiM - rangeM));
    }
}
