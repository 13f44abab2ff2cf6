package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.taud.hal.driver.Options;
import org.taud.hal.port.PortAddress;
import org.taud.testing.Slow;

class InstrumentLinkTest {
    private static final class Failures extends Wire implements InstrumentLink.Listener {
        private final BlockingQueue<Long> timesNs = new LinkedBlockingQueue<>();

        Failures() {
            super(Model.GNSS);
        }

        @Override
        public void portOpened() {}

        @Override
        public void portFailed(String why) {
            timesNs.add(System.nanoTime());
        }
    }

    /** A busy machine can only lengthen a pause, so the shortest one is judged. */
    @Test
    @Slow
    @Timeout(60)
    void anAbsentPortIsTriedEachSecond(@TempDir Path folder) throws InterruptedException {
        var failures = new Failures();
        var absent = new Instrument(
                "gps",
                Model.GNSS,
                new PortAddress.Serial(folder.resolve("absent")),
                Model.GNSS.line(),
                1,
                Options.none(),
                Optional.empty());
        var pausesS = new ArrayList<Double>();
        try (var link = new InstrumentLink(absent, failures, null)) {
            link.start();
            long lastNs = failures.timesNs.take();
            while (pausesS.size() < 3) {
                long nextNs = failures.timesNs.take();
                pausesS.add((nextNs - lastNs) / 1e9);
                lastNs = nextNs;
            }
        }

        assertThat(Collections.min(pausesS)).isBetween(0.99, 1.5);
    }
}
