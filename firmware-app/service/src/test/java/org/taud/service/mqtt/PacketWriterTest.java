package org.taud.service.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttPublish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketWriterTest {
    private final ByteArrayOutputStream socket = new ByteArrayOutputStream();
    private final PacketWriter writer = new PacketWriter(socket);

    /** With the topic's 302 bytes, the packet's length needs a third byte from 16082 on. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 82, 16_081, 16_082, 100_000})
    void writesWhatPahoWould(int length) throws Exception {
        byte[] payload = new byte[length];
        new Random(length).nextBytes(payload);
        var message = new MqttMessage(payload);
        message.setQos(0);
        var expected = new ByteArrayOutputStream();
        for (String topic : new String[] {"ö".repeat(150), "t".repeat(43), "t".repeat(44)}) {
            expected.write(new MqttPublish(topic, message).getHeader());
            expected.write(payload);
            writer.publish(topic, payload);
        }
        assertThat(socket.toByteArray()).isEqualTo(expected.toByteArray());
    }

    @Test
    void neverCutsIntoAPacketOfPahos() throws IOException {
        writer.write(0xc0);
        writer.publish("t", new byte[] {7});
        writer.write(new byte[] {0});
        writer.flush();
        assertThat(HexFormat.of().formatHex(socket.toByteArray())).isEqualTo("3004000174" + "07" + "c000");
    }
}
