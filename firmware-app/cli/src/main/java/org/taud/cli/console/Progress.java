package org.taud.cli.console;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.taud.formats.FileProgress;
import org.taud.formats.Words;

/** A line on the terminal that shows how far long work has come. It is erased before any other output. */
final class Progress {
    private static final long FIRST_AFTER_NS = 1_000_000_000;
    private static final long EVERY_NS = 250_000_000;
    private static final int MAX_NAME_LENGTH = 40;
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final AtomicLong done = new AtomicLong();
    private volatile long steps;
    private boolean isDrawn;
    private boolean hasEnded;

    Progress(PrintWriter err) {
        this.err = err;
    }

    /** Draws the line after the first second. Until a job announces its steps, it shows the file that is being read. */
    void show() {
        var thread = new Thread(this::keepDrawing, "taud-progress");
        thread.setDaemon(true);
        thread.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::end));
    }

    void expect(long count) {
        done.set(0);
        steps = count;
    }

    void advance() {
        done.incrementAndGet();
    }

    synchronized void printAbove(String line) {
        erase();
        err.println(line);
    }

    synchronized void end() {
        erase();
        hasEnded = true;
    }

    private void keepDrawing() {
        long startNs = System.nanoTime();
        LockSupport.parkNanos(FIRST_AFTER_NS);
        while (draw((System.nanoTime() - startNs) / 1_000_000_000)) {
            LockSupport.parkNanos(EVERY_NS);
        }
    }

    private synchronized boolean draw(long seconds) {
        if (!hasEnded) {
            err.append(ERASE + "taud: " + work() + ", " + seconds + " s").flush();
            isDrawn = true;
        }
        return !hasEnded;
    }

    private String work() {
        if (done.get() < steps) {
            return "computing, " + 100 * done.get() / steps + " %";
        }
        return FileProgress.now()
                .map(file -> "reading "
                        + Words.printable(file.name()
                                .substring(
                                        0, Math.min(MAX_NAME_LENGTH, file.name().length()))) + ", "
                        + (int) (100 * file.part()) + " %")
                .orElse("working");
    }

    private void erase() {
        if (isDrawn) {
            err.append(ERASE).flush();
            isDrawn = false;
        }
    }
}
