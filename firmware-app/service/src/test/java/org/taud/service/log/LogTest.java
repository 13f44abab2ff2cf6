package org.taud.service.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class LogTest {
    @Test
    void aSensorThatFailsEverySecondAllNightIsAFewLinesAndHidesNoOther() {
        var lines = new ArrayList<String>();
        var log = new Log((level, line) -> lines.add(level + " " + line));
        Log.Source met = log.about("met");
        for (long second = 0; second <= 12 * 3600; second++) {
            met.warning("gone");
            met.info("back");
            log.tick(second * 1_000_000_000);
        }
        log.about("journal").error("full");
        assertThat(lines)
                .hasSize(8 + 12 + 1)
                .startsWith("WARNING met: gone")
                .endsWith("INFO met: back [the last of 7200 this hour]", "ERROR journal: full");
    }
}
