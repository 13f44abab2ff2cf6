package org.taud.hal.port;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import jdk.net.ExtendedSocketOptions;

/** A TCP connection. It waits with a selector, because a socket timeout would allocate an exception each time. */
public final class TcpPort implements Port {
    private static final int CONNECT_MS = 3000;

    private final SocketChannel channel;
    private final Selector selector;
    private final ByteBuffer in = ByteBuffer.allocateDirect(4096);
    private final ByteBuffer out = ByteBuffer.allocateDirect(4096);

    /** Wraps a connected channel, and closes it when this port is closed. */
    public TcpPort(SocketChannel channel) throws IOException {
        this.channel = channel;
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        // A converter that loses power sends nothing. Without keep-alive, a port that only reads would wait for ever.
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        channel.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 10);
        channel.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 3);
        channel.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 3);
        channel.configureBlocking(false);
        selector = Selector.open();
        channel.register(selector, SelectionKey.OP_READ);
    }

    static TcpPort connect(HostPort server) throws IOException {
        SocketChannel channel = SocketChannel.open();
        try {
            channel.socket().connect(server.resolve(), CONNECT_MS);
            return new TcpPort(channel);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public int read(byte[] into) throws IOException {
        if (selector.select(key -> {}, WAIT_MS) == 0) {
            return 0;
        }
        int count = channel.read(in.clear().limit(Math.min(into.length, in.capacity())));
        if (count < 0) {
            throw new IOException("the other end closed the connection");
        }
        in.flip().get(into, 0, count);
        return count;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        if (channel.write(out.clear().put(bytes, 0, length).flip()) < length) {
            throw new IOException("the other end has stopped reading");
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            selector.close();
        }
    }
}
