package org.taud.service.log;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;

/** The service's log. Each source is rate-limited, so that a fault which lasts all night does not hide other lines. */
public final class Log {
    /** The log levels, with their syslog priorities. */
    public enum Level {
        /** Something is being lost, and will be until someone acts. */
        ERROR(3),
        WARNING(4),
        INFO(6);

        public final int priority;

        Level(int priority) {
            this.priority = priority;
        }
    }

    private static final int BURST = 8;
    private static final long REFILL_EVERY_NS = 3_600_000_000_000L;

    private volatile BiConsumer<Level, String> sink;
    private final List<Source> sources = new CopyOnWriteArrayList<>();
    private boolean hasTicked;
    private long refilledNs;

    public Log(BiConsumer<Level, String> sink) {
        this.sink = sink;
    }

    public static Log silent() {
        return new Log((level, line) -> {});
    }

    /** Sends every line to another sink too. Call it before the threads start. */
    public synchronized void copyTo(BiConsumer<Level, String> other) {
        sink = sink.andThen(other);
    }

    public Source about(String name) {
        var source = new Source(name);
        sources.add(source);
        return source;
    }

    /** Allows each source one more line every hour. */
    public void tick(long nowNs) {
        if (!hasTicked) {
            hasTicked = true;
            refilledNs = nowNs;
        } else if (nowNs - refilledNs >= REFILL_EVERY_NS) {
            refilledNs = nowNs;
            sources.forEach(Source::refill);
        }
    }

    /**
     * The log of one instrument or one part of the service. The station loop never uses it, because writing may block.
     */
    public final class Source {
        private final String name;
        private int linesAllowed = BURST;
        private int suppressed;
        private Level newestLevel = Level.INFO;
        private String newest = "";

        private Source(String name) {
            this.name = name;
        }

        public void info(String message) {
            write(Level.INFO, message);
        }

        public void warning(String message) {
            write(Level.WARNING, message);
        }

        public void error(String message) {
            write(Level.ERROR, message);
        }

        private synchronized void write(Level level, String message) {
            if (linesAllowed > 0) {
                linesAllowed--;
                sink.accept(
                        level,
                        name + ": " + message + (linesAllowed == 0 ? " [at most a line an hour from here on]" : ""));
            } else {
                suppressed++;
                newestLevel = level;
                newest = message;
            }
        }

        private synchronized void refill() {
            if (suppressed == 0) {
                linesAllowed = Math.min(BURST, linesAllowed + 1);
            } else {
                sink.accept(newestLevel, name + ": " + newest + " [the last of " + suppressed + " this hour]");
                suppressed = 0;
            }
        }
    }
}
