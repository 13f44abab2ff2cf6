package org.taud.service.station;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.taud.hal.InstrumentLink;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.ReadingCopy;
import org.taud.service.config.Config;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;
import org.taud.service.topic.Ring;

/** Carries one instrument's readings from its port's thread to the station loop, and counts its frames. */
public final class Feed implements InstrumentLink.Listener {
    private static final int CAPACITY = 64;

    /** A burst waits in the operating system's buffer. Only a stalled loop makes readings drop. */
    private static final int MAX_WAIT_MS = 100;

    private final Config.Device device;
    private final Runnable wakeStation;
    private final Log.Source log;
    private final Ring<ReadingCopy> readings = new Ring<>(CAPACITY, ReadingCopy::new);
    private final AtomicLong accepted = new AtomicLong();
    private final AtomicLong rejected = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private volatile boolean open;
    private volatile @Nullable String portProblem;
    private volatile @Nullable String lastRejection;

    private final LastingFault portFault;
    private boolean loggedWorking;
    private boolean loggedRejection;

    Feed(Config.Device device, Runnable wakeStation, Log.Source log) {
        this.device = device;
        this.wakeStation = wakeStation;
        this.log = log;
        portFault = new LastingFault(log::warning);
    }

    public Config.Device device() {
        return device;
    }

    @Override
    public void accept(Reading reading) {
        ReadingCopy slot = readings.claim();
        for (int waitedMs = 0; slot == null && waitedMs < MAX_WAIT_MS; waitedMs++) {
            LockSupport.parkNanos(1_000_000);
            slot = readings.claim();
        }
        if (slot == null) {
            dropped.incrementAndGet();
            return;
        }
        slot.hold(reading);
        readings.commit();
        wakeStation.run();
    }

    @Override
    public void frameAccepted() {
        accepted.incrementAndGet();
        if (!loggedWorking) {
            loggedWorking = true;
            portFault.clear();
            log.info("reading from " + device.instrument().port());
        }
    }

    @Override
    public void frameRejected(long offset, String why) {
        lastRejection = why;
        rejected.incrementAndGet();
        if (!loggedRejection) {
            loggedRejection = true;
            log.warning("skipped a frame (" + why + "); further ones are counted on status");
        }
    }

    @Override
    public void portOpened() {
        portProblem = null;
        open = true;
    }

    @Override
    public void portFailed(String why) {
        portProblem = why;
        open = false;
        loggedWorking = false;
        portFault.report(device.instrument().port() + ": " + why + " (trying again every second)");
    }

    @Override
    public void note(String message) {
        log.warning(message);
    }

    Log.Source log() {
        return log;
    }

    Ring<ReadingCopy> readings() {
        return readings;
    }

    boolean isOpen() {
        return open;
    }

    long accepted() {
        return accepted.get();
    }

    long rejected() {
        return rejected.get();
    }

    long dropped() {
        return dropped.get();
    }

    @Nullable
    String portProblem() {
        return portProblem;
    }

    @Nullable
    String lastRejection() {
        return lastRejection;
    }
}
