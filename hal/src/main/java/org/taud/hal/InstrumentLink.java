package org.taud.hal;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.Steering;
import org.taud.hal.port.Port;
import org.taud.hal.port.PortAddress;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.recording.Playback;
import org.taud.hal.recording.RealTime;
import org.taud.hal.recording.Recorder;

/** A thread that keeps one instrument's port open and its driver running. It reconnects whenever the port is lost. */
public final class InstrumentLink implements AutoCloseable {
    /** Receives the readings and the state of the port. */
    public interface Listener extends ReadingSink {
        void portOpened();

        /** Called after every failure of the port, and after every failed attempt to open it. */
        void portFailed(String reason);

        /** Called with the raw bytes of each read. They are valid during the call only. */
        default void bytesReceived(byte[] bytes, int length) {}

        /** Receives a message for the user. It may be called from another thread. */
        default void note(String message) {}
    }

    /** The lowest speed at which a raw capture is replayed. Some models have a slow serial line, or none. */
    private static final int DEFAULT_BAUD = 4800;

    private static final long RETRY_NS = 1_000_000_000;
    private static final long CLOSE_TIMEOUT_MS = 1500;

    private final Instrument instrument;
    private final Listener listener;
    private final @Nullable Steering steering;
    private final Thread thread;
    private final byte[] bytes = new byte[4096];
    private volatile boolean closed;

    /** If {@code steering} is null, the driver cannot be given steering commands. */
    public InstrumentLink(Instrument instrument, Listener listener, @Nullable Steering steering) {
        this.instrument = instrument;
        this.listener = listener;
        this.steering = steering;
        thread = new Thread(this::run, "taud-port-" + instrument.name());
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
            thread.join(CLOSE_TIMEOUT_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        if (instrument.port() instanceof PortAddress.Replay replay) {
            replay(replay.file());
        } else if (instrument.recordFile().isPresent()) {
            try (var recorder = new Recorder(instrument.recordFile().get(), listener::note)) {
                keepConnected(recorder::tap);
            }
        } else {
            keepConnected(port -> port);
        }
    }

    /** Plays the file only once, because repeated readings would look like new ones. */
    private void replay(Path file) {
        try (var in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
            listener.portOpened();
            var playback = new Playback(() -> instrument.driver(listener, null), listener, new RealTime(() -> closed));
            if (Playback.isRecording(in)) {
                playback.play(in);
            } else {
                playback.playRaw(in, Math.max(DEFAULT_BAUD, instrument.line().baud()));
            }
            listener.note("the recording has ended");
        } catch (IOException e) {
            if (!closed) {
                listener.note("the recording cannot be played: " + e.getMessage());
            }
        }
    }

    private void keepConnected(UnaryOperator<Port> tap) {
        while (!closed) {
            try (Port port = tap.apply(instrument.port().open(instrument.line()))) {
                listener.portOpened();
                drive(port, instrument.driver(listener, steering));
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
                driver.tick(System.nanoTime());
                driver.poll(port, System.nanoTime());
                int count = port.read(bytes);
                driver.receive(bytes, count, System.nanoTime());
                listener.bytesReceived(bytes, count);
            }
        } catch (IOException e) {
            driver.finish();
            throw e;
        }
    }

    private void pauseAfter(String reason) {
        listener.portFailed(reason);
        LockSupport.parkNanos(RETRY_NS);
    }
}
