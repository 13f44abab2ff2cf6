package org.taud.service.systemd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.taud.service.log.Log;

class WatchdogTest {
    @Test
    void isFedOnlyWhileTheLoopAdvances() throws InterruptedException {
        var sent = new ArrayList<String>();
        var watchdog = new Watchdog(sent::add, OptionalLong.of(40), Log.silent().about("watchdog"));
        watchdog.check(0, 0);
        assertThat(sent).isEmpty();
        for (long now = 1; now <= 25; now++) {
            watchdog.check(now, now);
        }
        for (long now = 26; now < 1000; now++) {
            watchdog.check(25, now);
        }
        assertThat(sent).containsExactly("READY=1", "WATCHDOG=1", "WATCHDOG=1");
        watchdog.check(26, 1000);
        assertThat(sent).hasSize(4);
    }
}
