package org.taud.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.Model;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.ReadingCopy;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.reading.Sawtooth;
import org.taud.models.time.GpsTime;
import org.taud.models.time.Gregorian;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "decode", description = "Decode an instrument's captured bytes into JSON Lines.")
final class DecodeCommand implements Callable<Integer>, ReadingSink {
    private static final int REJECTIONS_SHOWN = 10;

    private final Console console;
    private final JsonWriter json = new JsonWriter(512);
    private final ReadingCopy copy = new ReadingCopy();
    private long accepted;
    private long rejected;

    @Option(names = "--model", required = true, paramLabel = "MODEL", description = "One of: ${COMPLETION-CANDIDATES}.")
    private Model model;

    @Option(
            names = "--not-before",
            paramLabel = "DATE",
            description = "Move earlier dates on by 1024 weeks, as often as needed.")
    private @Nullable Instant notBefore;

    @Parameters(paramLabel = "CAPTURE", description = "The bytes as they came; - is standard input.")
    private String file;

    DecodeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Driver driver = model.driver(new DriverSetup(this, 0, null));
        try (BufferedInputStream in = UserFile.bytes(file)) {
            // A terminal program or an editor may have saved a text protocol as Unicode.
            Reader text = UserFile.hasByteOrderMark(in) ? UserFile.text(in) : null;
            byte[] bytes = new byte[8192];
            for (int count; (count = text == null ? in.read(bytes) : readAsBytes(text, bytes)) >= 0; ) {
                driver.receive(bytes, count, 0);
                console.out().flush();
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(UserFile.label(file), e);
        }
        driver.finish();
        console.out().flush();
        if (accepted == 0) {
            throw new BadInputException(
                    UserFile.label(file) + ": no frame of " + model + " found; are the model and the baud rate right?");
        }
        console.tell(accepted + " frames accepted, " + rejected + " rejected");
        return 0;
    }

    @Override
    public void accept(Reading reading) {
        try {
            console.out()
                    .append(ReadingJson.write(json, withRolloversUndone(copy.hold(reading)))
                            .toString())
                    .append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void frameAccepted() {
        accepted++;
    }

    @Override
    public void frameRejected(long offset, String why) {
        if (++rejected <= REJECTIONS_SHOWN) {
            console.tell(UserFile.label(file) + ", byte " + offset + ": " + why);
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

    private static int readAsBytes(Reader text, byte[] into) throws IOException {
        char[] chars = new char[into.length];
        int count = text.read(chars);
        for (int i = 0; i < count; i++) {
            into[i] = (byte) Math.min(chars[i], 0xff);
        }
        return count;
    }
}
