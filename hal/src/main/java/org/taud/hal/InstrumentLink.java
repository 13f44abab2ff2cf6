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

/** A thread that keeps one instrument's port open and its driver running, through any number of unpluggings. */
public final class InstrumentLink implements AutoCloseable {
    /** Hears the readings, and how the port is. */
    public interface Listener extends ReadingSink {
        void portOpened();

        /** At every failed try. */
        void portFailed(String why);

        /** The bytes are valid during the call only. */
        default void heard(byte[] bytes, int length) {}

        /** Worth telling the user. It may come from another thread. */
        default void note(String message) {}
    }

    /** For a capture whose model has no serial line, or a slow one. */
    private static final int DEFAULT_BAUD = 4800;

    private static final long RETRY_NS = 1_000_000_000;
    private static final long CLOSE_WITHIN_MS = 1500;

    private final Instrument instrument;
    private final Listener listener;
    private final @Nullable Steering steering;
    private final Thread thread;
    private final byte[] bytes = new byte[4096];
    private volatile boolean closed;

    /** Without {@code steering} the driver has no way to be told a command. */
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
            thread.join(CLOSE_WITHIN_MS);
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

    /** Once only: old readings that came round again would pass for new ones. */
    private void replay(Path file) {
        try (var in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
            listener.portOpened();
            var playback = new Playback(() -> instrument.driver(listener, null), listener, new RealTime(() -> closed));
            if (Playback.isRecording(in)) {
                playback.play(in);
            } else {
                playback.playBare(in, Math.max(DEFAULT_BAUD, instrument.line().baud()));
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
                listener.heard(bytes, count);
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
