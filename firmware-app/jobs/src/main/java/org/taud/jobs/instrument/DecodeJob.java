package org.taud.jobs.instrument;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.ByteText;
import org.taud.formats.UserFile;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.recording.Playback;
import org.taud.jobs.Reporter;

/** Decodes a capture, a recording or another program's archive into JSON Lines. */
public final class DecodeJob {
    /**
     * What to decode.
     *
     * @param notBefore a receiver's earlier dates are moved on by whole GPS week rollovers; null leaves them as they
     *     are
     */
    public record Request(
            String file,
            Decodable input,
            Options options,
            @Nullable Instant notBefore) {}

    /** How many frames there were. At least one was accepted. */
    public record Counts(long accepted, long rejected) {}

    private DecodeJob() {}

    /** Writes each reading as it is decoded, so that the file may be a live stream. */
    public static Counts run(Request request, OutputStream out, Reporter reporter) throws IOException {
        String label = UserFile.label(request.file());
        var lines = new DecodedLines(out, reporter, label, request.notBefore());
        try {
            if (request.input() instanceof Decodable.Bytes bytes) {
                decode(
                        request.file(),
                        () -> bytes.model().driver(new DriverSetup(lines, 0, null, request.options())),
                        lines);
            } else {
                ((Decodable.Archive) request.input()).reader().accept(request.file(), lines);
            }
        } finally {
            lines.flush();
        }
        if (lines.accepted() == 0) {
            throw new BadInputException(label + ": no frame of " + request.input() + " found"
                    + (request.input() instanceof Decodable.Bytes ? "; are the model and the baud rate right?" : ""));
        }
        return new Counts(lines.accepted(), lines.rejected());
    }

    private static void decode(String file, Supplier<Driver> drivers, DecodedLines lines) {
        try (BufferedInputStream in = ByteText.withoutByteOrderMark(UserFile.bytes(file))) {
            if (Playback.isRecording(in)) {
                new Playback(drivers, lines, unixNs -> unixNs).play(in);
                return;
            }
            Driver driver = drivers.get();
            byte[] bytes = new byte[1 << 16];
            for (int count; (count = in.read(bytes)) >= 0; ) {
                driver.receive(bytes, count, 0);
                lines.flush();
            }
            driver.finish();
        } catch (IOException e) {
            throw BadInputException.unreadable(UserFile.label(file), e);
        }
    }
}
