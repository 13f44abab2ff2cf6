package org.taud.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.taud.hal.port.SerialLine;

/**
 * The time for which a long-running command goes on. On Ctrl-C or SIGTERM the command gets time to close, and exits
 * with 0.
 */
final class Lifetime implements AutoCloseable {
    private static final long CLOSE_WITHIN_S = 10;

    private final CountDownLatch stop = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::onSignal, "taud-stop");
    private final long startNs = System.nanoTime();
    private final double durationS;

    /** Open it first, so that it closes after all that it should outlast. */
    Lifetime(double durationS) {
        this.durationS = durationS;
        Runtime.getRuntime().addShutdownHook(hook);
        SerialLine.keepOpenAtExitUntil(this::awaitClosed);
    }

    /** Waits that long at most, and returns whether to go on. */
    boolean lasts(double seconds) throws InterruptedException {
        return !stop.await((long) (Math.min(seconds, leftS()) * 1e9), TimeUnit.NANOSECONDS) && leftS() > 0;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            // The hook is running, and ends the process.
        }
    }

    private double leftS() {
        return durationS - (System.nanoTime() - startNs) / 1e9;
    }

    private void onSignal() {
        stop.countDown();
        Runtime.getRuntime().halt(awaitClosed() ? 0 : 1);
    }

    private boolean awaitClosed() {
        try {
            return closed.await(CLOSE_WITHIN_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
