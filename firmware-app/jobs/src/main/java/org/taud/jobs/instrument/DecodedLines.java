package org.taud.jobs.instrument;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.taud.formats.archive.ArchiveSink;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.ReadingCopy;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.reading.Sawtooth;
import org.taud.jobs.Reporter;
import org.taud.models.time.GpsTime;
import org.taud.models.time.Gregorian;
import org.taud.models.time.Utc;

/** Writes each reading as a line of JSON, and counts the frames. */
final class DecodedLines implements ReadingSink, ArchiveSink {
    private static final int REJECTIONS_SHOWN = 10;

    private final Reporter reporter;
    private final OutputStream out;
    private final String file;
    private final @Nullable Instant notBefore;
    private final JsonWriter json = new JsonWriter(512);
    private final ReadingCopy copy = new ReadingCopy();
    private long accepted;
    private long rejected;

    DecodedLines(OutputStream out, Reporter reporter, String file, @Nullable Instant notBefore) {
        this.reporter = reporter;
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.file = file;
        this.notBefore = notBefore;
    }

    void flush() throws IOException {
        out.flush();
    }

    long accepted() {
        return accepted;
    }

    long rejected() {
        return rejected;
    }

    /** A reading from a recording has its arrival in nanoseconds since 1970. One from bare bytes has 0. */
    @Override
    public void accept(Reading reading) {
        ReadingJson.write(json.begin(), withRolloversUndone(copy.hold(reading)));
        writeLine(
                reading.arrivalNs == 0
                        ? json
                        : json.text(
                                "arrival",
                                Instant.EPOCH.plusNanos(reading.arrivalNs).toString()));
    }

    @Override
    public void frameAccepted() {
        accepted++;
    }

    @Override
    public void frameRejected(long offset, String why) {
        rejected(file + ", byte " + offset + ": " + why);
    }

    @Override
    public void weather(Utc time, double pressureHpa, double temperatureC, double humidityPct) {
        accepted++;
        writeLine(timed(ReadingJson.weather(json.begin(), pressureHpa, temperatureC, humidityPct), time));
    }

    /**
     * In a Field System log the pulse that is named first starts the counter. So a positive {@code gps-fmout} means
     * that the pulse of the station is late.
     */
    @Override
    public void interval(Utc time, double seconds, boolean startsAtReceiver) {
        accepted++;
        writeLine(timed(json.begin().text("type", "interval"), time)
                .decimal("interval_ns", 1e9 * seconds, 3)
                .text("start", startsAtReceiver ? "reference" : "oscillator")
                .decimal("offset_ns", 1e9 * Math.IEEEremainder(startsAtReceiver ? -seconds : seconds, 1), 3));
    }

    @Override
    public void rejected(String message) {
        if (++rejected <= REJECTIONS_SHOWN) {
            reporter.report(message);
        }
    }

    private static JsonWriter timed(JsonWriter json, Utc time) {
        return json.time("time", time.mjd() - Utc.UNIX_EPOCH_MJD, time.nanoOfDay() / 1_000_000);
    }

    private void writeLine(JsonWriter line) {
        try {
            line.end();
            out.write(line.bytes(), 0, line.length());
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reading withRolloversUndone(Reading reading) {
        if (reading instanceof Fix fix && fix.hasTime()) {
            fix.epochDay += (int) daysToAdd(fix.unixMs());
        } else if (reading instanceof Sawtooth sawtooth && sawtooth.unixMs != Sawtooth.UNKNOWN_TIME) {
            sawtooth.unixMs += daysToAdd(sawtooth.unixMs) * Gregorian.MS_PER_DAY;
        }
        return reading;
    }

    private long daysToAdd(long unixMs) {
        long earlyMs = notBefore == null ? 0 : Math.max(0, notBefore.toEpochMilli() - unixMs);
        return -Math.floorDiv(-earlyMs, GpsTime.ROLLOVER_DAYS * Gregorian.MS_PER_DAY) * GpsTime.ROLLOVER_DAYS;
    }
}
