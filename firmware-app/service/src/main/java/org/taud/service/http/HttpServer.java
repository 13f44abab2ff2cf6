package org.taud.service.http;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.taud.hal.port.HostPort;

/** Serves all its clients on one thread and waits for none. The JDK's server gives a slow client a thread to hold. */
public final class HttpServer implements Closeable {
    /** One more puts the oldest out, so that idle ones cannot keep others from being served. */
    private static final int MAX_CLIENTS = 256;

    private static final long SERVE_WITHIN_NS = 20_000_000_000L;

    private final Function<String, Optional<Response>> routes;
    private final ServerSocketChannel server = ServerSocketChannel.open();
    private final Selector selector = Selector.open();
    private final Queue<Exchange> exchanges = new ArrayDeque<>();
    private final ByteBuffer scratch = ByteBuffer.allocate(8192);

    /** The routes give the answer for a path. */
    public HttpServer(HostPort address, Function<String, Optional<Response>> routes) throws IOException {
        this.routes = routes;
        try {
            server.bind(address.resolve(), MAX_CLIENTS)
                    .configureBlocking(false)
                    .register(selector, SelectionKey.OP_ACCEPT);
        } catch (IOException e) {
            server.close();
            selector.close();
            throw new IOException("the status page cannot listen on " + address + ": " + e.getMessage(), e);
        }
    }

    /** Serves what comes within that time, which must be positive. */
    public void serve(long withinMs) throws IOException {
        selector.select(this::advance, withinMs);
        while (!exchanges.isEmpty() && System.nanoTime() - exchanges.element().openedNs > SERVE_WITHIN_NS) {
            exchanges.remove().close();
        }
    }

    /** On the thread that serves, or before there is one. */
    @Override
    public void close() throws IOException {
        exchanges.forEach(Exchange::close);
        server.close();
        selector.close();
    }

    private void advance(SelectionKey key) {
        if (!(key.attachment() instanceof Exchange exchange)) {
            accept();
            return;
        }
        try {
            int next = exchange.advance(scratch, routes);
            if (next != 0) {
                key.interestOps(next);
                return;
            }
        } catch (IOException | CancelledKeyException clientHasGone) {
            // It ends like any other.
        }
        exchange.close();
        exchanges.remove(exchange);
    }

    private void accept() {
        try {
            SocketChannel channel = server.accept();
            if (channel != null) {
                var exchange = new Exchange(channel, System.nanoTime());
                exchanges.add(exchange);
                channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, exchange);
            }
        } catch (IOException noDescriptorLeft) {
            LockSupport.parkNanos(10_000_000);
        }
        if (exchanges.size() > MAX_CLIENTS) {
            exchanges.remove().close();
        }
    }
}
