package org.taud.hal;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Steering;
import org.taud.hal.port.Port;
import org.taud.hal.reading.ReadingSink;

/** A thread that keeps one instrument's port open and its driver running, through any number of unpluggings. */
public final class InstrumentLink implements AutoCloseable {
    /** Hears the readings, and how the port is. */
    public interface Listener extends ReadingSink {
        void portOpened();

        /** At every failed try. */
        void portFailed(String why);
    }

    private static final long RETRY_NS = 1_000_000_000;
    private static final long CLOSE_WITHIN_MS = 500;

    private final Instrument instrument;
    private final Listener listener;
    private final DriverSetup setup;
    private final Thread thread;
    private final byte[] bytes = new byte[4096];
    private volatile boolean closed;

    /** Without {@code steering} the driver has no way to be told a command. */
    public InstrumentLink(Instrument instrument, Listener listener, @Nullable Steering steering) {
        this.instrument = instrument;
        this.listener = listener;
        setup = new DriverSetup(listener, Math.round(instrument.intervalS() * 1e9), steering);
        thread = new Thread(this::keepConnected, "taud-port-" + instrument.name());
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(CLOSE_WITHIN_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepConnected() {
        while (!closed) {
            try (Port port = instrument.port().open(instrument.line())) {
                listener.portOpened();
                drive(port, instrument.model().driver(setup));
            } catch (IOException e) {
                pauseAfter(Objects.requireNonNullElse(e.getMessage(), e.toString()));
            } catch (RuntimeException e) {
                pauseAfter("the driver failed: " + e);
            }
        }
    }

    private void drive(Port port, Driver driver) throws IOException {
        try {
            while (!closed) {
                driver.poll(port, System.nanoTime());
                int count = port.read(bytes);
                driver.receive(bytes, count, System.nanoTime());
            }
        } catch (IOException e) {
            driver.finish();
            throw e;
        }
    }

    private void pauseAfter(String why) {
        listener.portFailed(why);
        LockSupport.parkNanos(RETRY_NS);
    }
}
