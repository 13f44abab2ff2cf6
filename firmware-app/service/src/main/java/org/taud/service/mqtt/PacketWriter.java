package org.taud.service.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * MQTT's outgoing bytes, a whole packet at a time. Paho's packets each end with a flush. A message at QoS 0 needs no
 * state, so it goes out between them from the caller's thread, which spares it two of Paho's threads and a queue.
 */
final class PacketWriter extends OutputStream {
    private static final int PUBLISH = 0x30;

    private final OutputStream socket;
    private final ByteArrayOutputStream pahos = new ByteArrayOutputStream();
    private final ByteArrayOutputStream own = new ByteArrayOutputStream();

    PacketWriter(OutputStream socket) {
        this.socket = socket;
    }

    /** MQTT 3.1.1, section 3.3. It waits while the socket is full, until Paho's keep-alive closes that. */
    synchronized void publish(String topic, byte[] payload) throws IOException {
        byte[] name = topic.getBytes(UTF_8);
        own.write(PUBLISH);
        for (int left = 2 + name.length + payload.length; left > 0; left >>= 7) {
            own.write(left > 0x7f ? (left & 0x7f) | 0x80 : left);
        }
        own.write(name.length >> 8);
        own.write(name.length);
        own.writeBytes(name);
        own.writeBytes(payload);
        send(own);
    }

    @Override
    public void write(int value) {
        pahos.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        pahos.write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException {
        send(pahos);
    }

    private synchronized void send(ByteArrayOutputStream packet) throws IOException {
        try {
            packet.writeTo(socket);
        } finally {
            packet.reset();
        }
    }
}
