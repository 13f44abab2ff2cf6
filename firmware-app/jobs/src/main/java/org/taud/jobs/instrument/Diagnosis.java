package org.taud.jobs.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Words;
import org.taud.hal.Instrument;
import org.taud.hal.Model;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.Port;
import org.taud.hal.port.PortAddress;
import org.taud.hal.reading.CountingSink;

/** Finds from the bytes that an instrument sent why they gave no reading. It never sends anything. */
final class Diagnosis {
    static final int MAX_BYTES = 65_536;

    private static final List<Integer> COMMON_BAUDS = List.of(9600, 115_200, 38_400, 19_200, 4800, 57_600, 2400, 1200);

    /** This is long enough to receive every message that is sent once a second. */
    private static final long LISTEN_NS = 1_500_000_000;

    private final Instrument instrument;
    private final byte[] received;

    Diagnosis(Instrument instrument, byte[] received) {
        this.instrument = instrument;
        this.received = received.clone();
    }

    /** Returns advice if the driver of another model gets readings from the bytes, and the configured one gets none. */
    Optional<String> otherModel() {
        List<Model> models = modelsThatRead(received);
        return models.isEmpty() || models.contains(instrument.model())
                ? Optional.empty()
                : Optional.of("wrong model: it speaks as " + names(models) + ", not as " + instrument.model());
    }

    String advice(long waitedS, @Nullable String rejection) {
        boolean isSerial = instrument.port() instanceof PortAddress.Serial;
        String settings = isSerial ? "now " + instrument.line() : "in the box that serves the port";
        if (received.length == 0 && rejection == null) {
            return "nothing came in " + waitedS + " s; check the power and the cable"
                    + (instrument.model().line().baud() == 0
                            ? ""
                            : ", then the model and the line settings (" + settings + ")");
        }
        if (isText(received)) {
            return "the line settings are right, but the model or its options are not: it sends "
                    + Words.quote(sampleLine()) + (rejection == null ? "" : " (" + rejection + ")");
        }
        byte[] sevenBits = received.clone();
        for (int i = 0; i < sevenBits.length; i++) {
            sevenBits[i] &= 0x7f;
        }
        if (isText(sevenBits)) {
            return "wrong framing (" + settings + "): it sends 7 bits with parity; try 7E1 or 7O1";
        }
        return (isSerial ? otherBaud() : Optional.<String>empty())
                .orElse("its bytes are no text and no known protocol: probably a wrong baud rate (" + settings + ")");
    }

    /**
     * Listens at the other common rates. That finds only an instrument that sends unasked: no query is sent, because at
     * a wrong rate it could arrive as any command.
     */
    private Optional<String> otherBaud() {
        for (int baud : COMMON_BAUDS) {
            List<Model> models = baud == instrument.line().baud() ? List.of() : modelsThatRead(listen(baud));
            if (!models.isEmpty()) {
                return Optional.of("wrong baud rate: it talks at " + baud + ", not "
                        + instrument.line().baud()
                        + (models.contains(instrument.model()) ? "; set baud = " + baud : ", and as " + names(models)));
            }
        }
        return Optional.empty();
    }

    private byte[] listen(int baud) {
        var all = new ByteArrayOutputStream();
        byte[] bytes = new byte[4096];
        try (Port port =
                instrument.port().open(new LineSettings(baud, instrument.line().framing()))) {
            for (long startNs = System.nanoTime();
                    System.nanoTime() - startNs < LISTEN_NS && all.size() < MAX_BYTES; ) {
                all.write(bytes, 0, port.read(bytes));
            }
            return all.toByteArray();
        } catch (IOException rateNotSupported) {
            return new byte[0];
        }
    }

    private List<Model> modelsThatRead(byte[] bytes) {
        return Arrays.stream(Model.values())
                .filter(model -> {
                    var frames = new CountingSink();
                    Driver driver = model.driver(new DriverSetup(
                            frames, 0, null, model == instrument.model() ? instrument.options() : Options.none()));
                    driver.receive(bytes, bytes.length, 0);
                    driver.finish();
                    return frames.hasValidReadings();
                })
                .toList();
    }

    /** Returns the longest of the first few lines, since the very first may be cut short, or be an echo. */
    private String sampleLine() {
        return new String(received, ISO_8859_1)
                .lines()
                .limit(5)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static boolean isText(byte[] bytes) {
        long printable = IntStream.range(0, bytes.length)
                .filter(i -> bytes[i] >= ' ' || Character.isWhitespace(bytes[i] & 0xff))
                .count();
        return printable >= 0.97 * bytes.length;
    }

    private static String names(List<Model> models) {
        return models.stream().map(Model::toString).collect(Collectors.joining(" or "));
    }
}
