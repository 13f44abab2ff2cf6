package org.taud.service.systemd;

import java.io.IOException;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.taud.service.log.Log;

/** Tells systemd that the service is ready, and then that it is alive, but only while its station loop advances. */
public final class Watchdog {
    /** Sends one line of sd_notify(3). */
    public interface Notifier {
        void send(String state) throws IOException, InterruptedException;
    }

    private static final long SEND_TIMEOUT_S = 10;
    /** The watchdog is fed several times per timeout, so that one or two lost messages do no harm. */
    private static final int FEEDS_PER_TIMEOUT = 4;

    private final Notifier notifier;
    private final long feedEveryNs;
    private final Log.Source log;
    private long turnsSeen;
    private long fedNs;
    private boolean isReady;

    /** If there is no timeout, only readiness is reported. */
    public Watchdog(Notifier notifier, OptionalLong timeoutNs, Log.Source log) {
        this.notifier = notifier;
        feedEveryNs = timeoutNs.orElse(Long.MAX_VALUE) / FEEDS_PER_TIMEOUT;
        this.log = log;
    }

    /** Creates the watchdog that systemd's environment variables ask for. Outside systemd it sends nothing. */
    public static Watchdog ofThisProcess(Log.Source log) {
        String microseconds = Objects.requireNonNullElse(System.getenv("WATCHDOG_USEC"), "");
        return new Watchdog(
                System.getenv("NOTIFY_SOCKET") == null ? state -> {} : Watchdog::spawn,
                microseconds.matches("\\d{1,15}")
                        ? OptionalLong.of(1000 * Long.parseLong(microseconds))
                        : OptionalLong.empty(),
                log);
    }

    public void check(long turns, long nowNs) throws InterruptedException {
        if (turns == turnsSeen || (isReady && nowNs - fedNs < feedEveryNs)) {
            turnsSeen = turns;
            return;
        }
        turnsSeen = turns;
        try {
            notifier.send(isReady ? "WATCHDOG=1" : "READY=1");
            isReady = true;
            fedNs = nowNs;
        } catch (IOException e) {
            log.error("cannot notify systemd: " + e.getMessage());
        }
    }

    /** Runs systemd-notify, because Java has no Unix datagram sockets. */
    private static void spawn(String state) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("systemd-notify", state)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            if (!process.waitFor(SEND_TIMEOUT_S, TimeUnit.SECONDS) || process.exitValue() != 0) {
                throw new IOException("systemd-notify failed");
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
