package org.taud.hal.recording;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.taud.hal.port.Port;

/** Appends all traffic of a port to a file. It writes on its own thread, so a slow disk cannot delay a reading. */
public final class Recorder implements AutoCloseable {
    /** At this size the file is rotated: it replaces the previous file, whose name ends in {@code .1}. */
    private static final long MAX_BYTES = 100_000_000;

    private static final int QUEUE_CAPACITY = 256;
    private static final long CLOSE_TIMEOUT_MS = 1000;

    private final Path file;
    private final long maxBytes;
    private final Consumer<String> report;
    private final BlockingQueue<Event> waiting = new ArrayBlockingQueue<>(QUEUE_CAPACITY);
    private final AtomicLong lost = new AtomicLong();
    private final Thread writer = new Thread(this::writeUntilClosed, "taud-recorder");

    /** Times follow the monotonic clock, so their spacing stays correct when the computer's date jumps. */
    private final long unixMinusMonotonicNs = Instant.EPOCH.until(Instant.now(), ChronoUnit.NANOS) - System.nanoTime();

    private volatile boolean closed;
    private boolean isAtLineEnd;
    private boolean isFailing;

    public Recorder(Path file, Consumer<String> report) {
        this(file, MAX_BYTES, report);
    }

    Recorder(Path file, long maxBytes, Consumer<String> report) {
        this.file = file;
        this.maxBytes = maxBytes;
        this.report = report;
        add(Event.Kind.STARTED, new byte[0], 0);
        writer.setDaemon(true);
        writer.start();
    }

    /** Wraps a port that has just been opened, so that its traffic is recorded. */
    public Port tap(Port port) {
        add(Event.Kind.OPENED, new byte[0], 0);
        return new Port() {
            @Override
            public int read(byte[] into) throws IOException {
                int count = port.read(into);
                if (count > 0) {
                    add(Event.Kind.RECEIVED, into, count);
                }
                return count;
            }

            @Override
            public void write(byte[] bytes, int length) throws IOException {
                add(Event.Kind.SENT, bytes, length);
                port.write(bytes, length);
            }

            @Override
            public void close() throws IOException {
                port.close();
            }
        };
    }

    @Override
    public void close() {
        closed = true;
        try {
            writer.join(CLOSE_TIMEOUT_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void add(Event.Kind kind, byte[] bytes, int length) {
        if (!waiting.offer(new Event(
                unixMinusMonotonicNs + System.nanoTime(), kind, HexFormat.of().formatHex(bytes, 0, length)))) {
            lost.incrementAndGet();
        }
    }

    private void writeUntilClosed() {
        var events = new ArrayList<Event>();
        for (boolean isLast = false; !isLast; events.clear()) {
            LockSupport.parkNanos(Port.WAIT_MS * 1_000_000L);
            isLast = closed;
            if (waiting.drainTo(events) > 0) {
                write(events);
            }
        }
    }

    private void write(List<Event> events) {
        long missing = lost.getAndSet(0);
        try {
            if (!isAtLineEnd && Files.isRegularFile(file) && Files.size(file) > 0 && !isRecording()) {
                throw new IOException("it holds something other than a recording");
            }
            if (Files.isRegularFile(file) && Files.size(file) >= maxBytes) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            }
            // An earlier run may have stopped in the middle of a line.
            boolean isNew = !Files.exists(file) || Files.size(file) == 0;
            String head = isNew ? Event.HEADER + Event.FORMAT + "\n" : isAtLineEnd ? "" : "\n";
            String lines = events.stream().map(Event::line).collect(Collectors.joining());
            Files.writeString(
                    file,
                    head + (missing == 0 ? "" : "# " + missing + " lines were lost near here\n") + lines,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            isAtLineEnd = true;
            isFailing = false;
        } catch (IOException e) {
            lost.addAndGet(missing + events.size());
            isAtLineEnd = false;
            if (!isFailing) {
                report.accept("cannot record to " + file + ": " + describe(e));
            }
            isFailing = true;
        }
    }

    private boolean isRecording() throws IOException {
        try (var in = new BufferedInputStream(Files.newInputStream(file))) {
            return Playback.isRecording(in);
        }
    }

    private static String describe(IOException e) {
        return e instanceof NoSuchFileException
                ? "no such folder"
                : e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
