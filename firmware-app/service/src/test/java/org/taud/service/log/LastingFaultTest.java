package org.taud.service.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LastingFaultTest {
    private final List<String> lines = new ArrayList<>();
    private final LastingFault fault = new LastingFault(lines::add);

    @Test
    void isLoggedAgainOnlyForANewCauseOrAfterItEnded() {
        List.of("disk full", "disk full", "read-only", "read-only").forEach(fault::report);
        assertThat(fault.clear()).isTrue();
        assertThat(fault.clear()).isFalse();
        fault.report("read-only");

        assertThat(lines).containsExactly("disk full", "read-only", "read-only");
    }

    @Test
    void aFigureThatVariesIsLoggedOnce() {
        List.of("off by 30 s", "off by 31 s").forEach(fault::reportFirst);

        assertThat(lines).containsExactly("off by 30 s");
    }
}
