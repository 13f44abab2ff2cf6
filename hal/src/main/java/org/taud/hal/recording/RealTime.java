package org.taud.hal.recording;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Replays a recording in real time. A step back in time causes no wait, and a pause lasts at most an hour. */
public final class RealTime implements Playback.Pace {
    private static final long MAX_PAUSE_NS = 3_600_000_000_000L;

    private final BooleanSupplier isClosed;
    private long dueNs = System.nanoTime();
    private long lastUnixNs;
    private boolean hasStarted;

    public RealTime(BooleanSupplier isClosed) {
        this.isClosed = isClosed;
    }

    @Override
    public long reach(long unixNs) throws IOException {
        dueNs += hasStarted ? Math.max(0, Math.min(MAX_PAUSE_NS, unixNs - lastUnixNs)) : 0;
        hasStarted = true;
        lastUnixNs = unixNs;
        while (!isClosed.getAsBoolean()) {
            if (dueNs - System.nanoTime() <= 0) {
                return dueNs;
            }
            LockSupport.parkNanos(dueNs - System.nanoTime());
        }
        throw new InterruptedIOException("the port was closed");
    }
}
