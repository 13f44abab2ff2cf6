package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.taud.tests.benchmark.Shots;
import org.taud.tests.benchmark.Slants;

/** The benchmarks' peers do the same work, and so are one more independent check. */
class PeersTest {
    /** From 10° up. Below, it tells that Orekit has 2.344e-6 for FCULa's 2.346e-6. */
    @Test
    void aSlantIsOrekits() {
        var taud = new Slants();
        var orekit = new Slants();
        for (int i = 0; i < 1024; i++) {
            assertThat(taud.taud()).isCloseTo(orekit.orekit(), within(1e-6));
        }
    }

    /** To 1 cm, since Orekit's side leaves out Shapiro's 6 mm. */
    @Test
    void aShotIsOrekits() throws IOException {
        var taud = new Shots();
        var orekit = new Shots();
        taud.read();
        orekit.read();
        for (int i = 0; i < 1000; i++) {
            assertThat(taud.taud()).isCloseTo(orekit.orekit(), within(1e-5));
        }
    }
}
