package org.taud.hal.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.taud.hal.driver.Driver;
import org.taud.hal.port.Port;
import org.taud.hal.reading.ReadingSink;

/** Replays a recording to a driver, with the same chunks and pauses as when it was made. */
public final class Playback {
    /** Controls the speed of the replay. */
    public interface Pace {
        /** Advances to this time of the recording, waiting if necessary. Returns the time to pass to the driver. */
        long reach(long unixNs) throws IOException;
    }

    private static final int MAX_LINE_LENGTH = 65_536;
    private static final long TICK_NS = Port.WAIT_MS * 1_000_000L;

    /** The most ticks that are made during one pause. No driver waits longer than this. */
    private static final int MAX_TICKS = 10;

    private static final Pattern START = Pattern.compile(
            "\\s*(?:" + Event.HEADER + "|\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z\\s+(?:started|opened|sent|\\p{XDigit}{2}))");
    private static final int START_LENGTH = 64;

    private final Supplier<Driver> drivers;
    private final ReadingSink sink;
    private final Pace pace;
    private Driver driver;
    private long lastNs = Long.MAX_VALUE - TICK_NS;

    /**
     * A new driver is created wherever the recorded port was opened. Damaged lines go to the sink as rejected frames.
     */
    public Playback(Supplier<Driver> drivers, ReadingSink sink, Pace pace) {
        this.drivers = drivers;
        this.sink = sink;
        this.pace = pace;
        driver = drivers.get();
    }

    /** Whether the stream is a recording, and not an instrument's raw bytes. The stream's position does not change. */
    public static boolean isRecording(BufferedInputStream in) throws IOException {
        in.mark(START_LENGTH);
        String start = new String(in.readNBytes(START_LENGTH), ISO_8859_1);
        in.reset();
        return START.matcher(start).lookingAt();
    }

    public void play(InputStream recording) throws IOException {
        var line = new StringBuilder();
        long offset = 0;
        for (int next = 0; next >= 0; offset++) {
            next = recording.read();
            if (next < 0 || next == '\n' || next == '\r' || line.length() == MAX_LINE_LENGTH) {
                playLine(line.toString(), offset - line.length());
                line.setLength(0);
            } else {
                line.append((char) next);
            }
        }
        driver.finish();
    }

    /** Replays an instrument's raw bytes at the speed of its serial line. */
    public void playRaw(InputStream capture, int baud) throws IOException {
        byte[] chunk = new byte[Math.max(1, baud / 10 * Port.WAIT_MS / 1000)];
        long elapsedNs = 0;
        for (int count; (count = capture.readNBytes(chunk, 0, chunk.length)) > 0; elapsedNs += TICK_NS) {
            driver.receive(chunk, count, pace.reach(elapsedNs));
        }
        driver.finish();
    }

    private void playLine(String line, long offset) throws IOException {
        if (line.matches(Event.HEADER + "\\d+\\s*") && !line.strip().equals(Event.HEADER + Event.FORMAT)) {
            throw new IOException("it is in a later format than " + Event.FORMAT + ": update taud");
        }
        if (line.isBlank() || line.startsWith("#")) {
            return;
        }
        Optional<Event> event = Event.parse(line.strip());
        if (event.isPresent()) {
            playEvent(event.get());
        } else {
            sink.frameRejected(offset, "a damaged line of the recording");
        }
    }

    private void playEvent(Event event) throws IOException {
        for (int tick = 0; tick < MAX_TICKS && lastNs + TICK_NS < event.unixNs(); tick++) {
            lastNs += TICK_NS;
            driver.tick(pace.reach(lastNs));
        }
        lastNs = event.unixNs();
        long nowNs = pace.reach(lastNs);
        byte[] bytes = event.bytes();
        switch (event.kind()) {
            case STARTED, OPENED -> {
                driver.finish();
                driver = drivers.get();
                driver.tick(nowNs);
            }
            case SENT -> driver.replaySent(new String(bytes, ISO_8859_1));
            case RECEIVED -> driver.receive(bytes, bytes.length, nowNs);
        }
    }
}
