package org.taud.service.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class PacketLimitTest {
    @Test
    void cutsAHugePacketShortAndKeepsItsNeighboursThroughTimeOuts() throws IOException {
        var stream = new ByteArrayOutputStream();
        stream.write(HexFormat.of().parseHex("d000" + "3080808001")); // a ping's answer, then a publish of 2 MiB
        stream.write(new byte[1 << 21]);
        stream.write(HexFormat.of().parseHex("40020007"));
        var halting = new FilterInputStream(new ByteArrayInputStream(stream.toByteArray())) {
            private int calls;

            @Override
            public int read() throws IOException {
                if (calls++ % 2 == 0) {
                    throw new SocketTimeoutException();
                }
                return super.read();
            }
        };
        var passed = new ByteArrayOutputStream();
        var limited = new PacketLimit(halting);
        for (int next = 0; next >= 0; ) {
            try {
                next = limited.read();
                passed.write(next);
            } catch (SocketTimeoutException again) {
                next = 0;
            }
        }

        assertThat(HexFormat.of().formatHex(passed.toByteArray()))
                .isEqualTo("d000" + "30808008" + "00".repeat(1 << 17) + "40020007" + "ff");
    }
}
