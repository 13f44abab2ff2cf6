package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.taud.hal.reading.Edge;

class PpsDriverTest {
    @Test
    void knowsPulsesByTheirSequenceAndFoldsTheOffset() {
        var wire = Wire.decode(Model.LINUX_PPS, """
                0.000000000#0
                1700000000.000012345#2147483647
                1700000000.000012345#2147483647
                1700000000.999999000#-2147483648
                1700000002.0001#5
                """);

        assertThat(wire.all(Edge.class)).extracting(Edge::offsetNs).containsExactly(12_345L, -1000L);
        assertThat(wire.rejections).hasSize(1);
    }
}
