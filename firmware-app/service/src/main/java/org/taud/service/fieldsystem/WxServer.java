package org.taud.service.fieldsystem;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.locks.LockSupport;
import org.taud.hal.port.HostPort;

/**
 * The weather server for the Field System. It answers each connection at once, in one write, and closes it. It reads
 * nothing, so no client can block it.
 */
public final class WxServer implements Closeable {
    private static final long PAUSE_AFTER_FAULT_NS = 10_000_000;

    private final ServerSocket server = new ServerSocket();
    private final WxReply reply;

    public WxServer(HostPort address, WxReply reply) throws IOException {
        this.reply = reply;
        try {
            server.bind(address.resolve());
        } catch (IOException e) {
            server.close();
            throw new IOException(
                    "the Field System's server cannot listen on " + address + " (" + e.getMessage()
                            + "); is another weather server running?",
                    e);
        }
    }

    /** Answers clients until the server is closed. */
    public void serve() {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                client.getOutputStream().write(reply.text(System.nanoTime()).getBytes(US_ASCII));
                client.shutdownOutput();
            } catch (IOException clientHasGone) {
                LockSupport.parkNanos(PAUSE_AFTER_FAULT_NS);
            }
        }
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
