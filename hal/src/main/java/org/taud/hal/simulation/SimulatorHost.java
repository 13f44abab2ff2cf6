package org.taud.hal.simulation;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.taud.hal.port.HostPort;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.Port;
import org.taud.hal.port.PortAddress;
import org.taud.hal.port.TcpPort;

/** Runs a simulator in real time: on a serial port, as a TCP server, or by writing a file like that of Linux PPS. */
public final class SimulatorHost implements Closeable {
    /** Real instruments send their data a few tens of milliseconds after the pulse. */
    private static final long LATENCY_MS = 40;

    private static final long RETRY_NS = 200_000_000;

    private final Simulator simulator;
    private final PortAddress address;
    private final LineSettings line;
    private final @Nullable ServerSocketChannel server;
    private volatile @Nullable Port port;
    private volatile boolean closed;

    /** Starts the simulator. Port 0 in a TCP address selects any free port, which {@link #address} then returns. */
    public SimulatorHost(Simulator simulator, PortAddress address, LineSettings line) throws IOException {
        this.simulator = simulator;
        this.line = line;
        if (address instanceof PortAddress.Tcp tcp) {
            server = ServerSocketChannel.open().bind(tcp.server().resolve());
            this.address = new PortAddress.Tcp(
                    new HostPort(tcp.server().host(), server.socket().getLocalPort()));
        } else if (address instanceof PortAddress.Gpio
                || address instanceof PortAddress.I2c
                || address instanceof PortAddress.Gpsd) {
            throw new IOException(
                    "that cannot be stood in for; play it on tcp://127.0.0.1:PORT and name that as the port");
        } else {
            server = null;
            this.address = address;
            port = connect();
        }
        start(this::listen);
        start(this::sendEachSecond);
    }

    public PortAddress address() {
        return address;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        if (server != null) {
            server.close();
        }
    }

    private Port connect() throws IOException {
        if (server != null) {
            return new TcpPort(server.accept());
        }
        return address instanceof PortAddress.PulseFile file ? new StampFile(file) : address.open(line);
    }

    private void listen() {
        byte[] bytes = new byte[256];
        while (!closed) {
            try (Port open = port == null ? connect() : port) {
                port = open;
                while (!closed) {
                    send(simulator.answer(bytes, open.read(bytes)));
                }
            } catch (IOException gone) {
                LockSupport.parkNanos(RETRY_NS);
            }
            port = null;
        }
    }

    private void sendEachSecond() {
        long lastSentS = (System.currentTimeMillis() - LATENCY_MS) / 1000;
        while (!closed) {
            long lateMs = System.currentTimeMillis() - LATENCY_MS;
            if (lateMs / 1000 == lastSentS) {
                LockSupport.parkNanos((1000 - lateMs % 1000) * 1_000_000);
            } else {
                lastSentS = lateMs / 1000;
                send(simulator.atSecond(lastSentS));
            }
        }
    }

    private synchronized void send(byte[] bytes) {
        Port open = port;
        try {
            if (open != null && bytes.length > 0) {
                open.write(bytes);
            }
        } catch (IOException gone) {
            // The bytes are lost, as on a real line. The listening thread reconnects.
        }
    }

    private static void start(Runnable task) {
        var thread = new Thread(task, "taud-simulator");
        thread.setDaemon(true);
        thread.start();
    }
}
