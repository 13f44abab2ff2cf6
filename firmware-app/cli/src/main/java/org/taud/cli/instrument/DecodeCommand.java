package org.taud.cli.instrument;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.recording.Playback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code taud decode}. */
@Command(
        name = "decode",
        description = "Decode an instrument's bytes, or an archive of readings, into JSON Lines.",
        sortOptions = false)
public final class DecodeCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--model",
            required = true,
            paramLabel = "MODEL",
            completionCandidates = Decodable.Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private Decodable input;

    @Mixin
    private ModelOptions modelOptions;

    @Option(
            names = "--not-before",
            paramLabel = "DATE",
            description = "Move a receiver's earlier dates on by 1024 weeks, as often as needed.")
    private @Nullable Instant notBefore;

    @Parameters(paramLabel = "CAPTURE", description = "The bytes as they came, or a recording; - is standard input.")
    private String file;

    public DecodeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        var lines = new DecodedLines(console, UserFile.label(file), notBefore);
        try {
            if (input instanceof Decodable.Bytes bytes) {
                Options options = modelOptions.read(spec, bytes.model()::check);
                decode(() -> bytes.model().driver(new DriverSetup(lines, 0, null, options)), lines);
            } else {
                modelOptions.read(spec, none -> {});
                ((Decodable.Archive) input).reader().accept(file, lines);
            }
        } finally {
            lines.flush();
        }
        if (lines.accepted() == 0) {
            throw new BadInputException(UserFile.label(file) + ": no frame of " + input + " found"
                    + (input instanceof Decodable.Bytes ? "; are the model and the baud rate right?" : ""));
        }
        console.tell(lines.accepted() + " frames accepted, " + lines.rejected() + " rejected");
        return 0;
    }

    private void decode(Supplier<Driver> drivers, DecodedLines lines) {
        try (BufferedInputStream in = unmarked(UserFile.bytes(file))) {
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

    /** A terminal program or an editor may have saved a text protocol as Unicode. */
    private static BufferedInputStream unmarked(BufferedInputStream in) throws IOException {
        if (!UserFile.hasByteOrderMark(in)) {
            return in;
        }
        Reader text = UserFile.text(in);
        return new BufferedInputStream(new InputStream() {
            @Override
            public int read() throws IOException {
                return Math.min(text.read(), 0xff);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                char[] chars = new char[length];
                int count = text.read(chars);
                for (int i = 0; i < count; i++) {
                    into[offset + i] = (byte) Math.min(chars[i], 0xff);
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        });
    }
}
