package org.taud.hal.vaisala;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.MeteoDriver;
import org.taud.hal.driver.Poller;
import org.taud.hal.driver.PressureUnit;
import org.taud.hal.nmea.MeteoSentences;
import org.taud.hal.port.Port;

/**
 * Reads a Vaisala WXT: lines such as {@code 0R2,Ta=16.1C,Ua=79.3P,Pa=959.7H}, with or without a CRC, or the same values
 * in NMEA. It tries each kind of poll until one is answered, so the WXT's mode need not be known or changed.
 */
public final class WxtDriver extends MeteoDriver {
    private static final long REPLY_TIMEOUT_NS = 1_000_000_000;

    /** How many replies may be missed before a poll that has worked is replaced by the next kind. */
    private static final int MAX_MISSED = 5;

    private static final int VALUE_AT = "Ta=".length();
    private static final String MALFORMED = "malformed fields";

    private final Optional<String> address;
    private final boolean polls;
    private final List<byte[]> queries;
    private final Poller poller;
    private final Fields fields = new Fields();
    private final MeteoSentences nmea;
    private int query;
    private boolean hasAnswered;

    public WxtDriver(DriverSetup setup) {
        super(setup.sink());
        address = setup.options().matching("address", "[0-9A-Za-z]", "one letter or digit");
        polls = setup.options().flag("poll", true);
        queries = Stream.of(WxtCrc.appendedTo(address.orElse("0") + "r2"), address.orElse("0") + "R2", "$--WIQ,XDR*2D")
                .map(text -> (text + "\r\n").getBytes(US_ASCII))
                .toList();
        poller = new Poller(setup.intervalNs(), REPLY_TIMEOUT_NS);
        nmea = new MeteoSentences(Optional.empty(), this::answer);
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (polls && poller.isDue(nowNs)) {
            if (poller.missed() > (hasAnswered ? MAX_MISSED : 0)) {
                query = (query + 1) % queries.size();
            }
            port.write(queries.get(query));
        }
    }

    /** A character of the CRC may be DEL (0x7F). */
    @Override
    protected boolean isText(byte next) {
        return next >= ' ';
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        if (Arrays.equals(line, 0, length, queries.get(query), 0, queries.get(query).length - 2)) {
            return ECHO;
        }
        if (line[0] == '$') {
            return nmea.decode(line, length, arrivalNs());
        }
        boolean hasCrc = length > 1 && (line[1] == 'r' || line[1] == 't');
        if (hasCrc && !WxtCrc.matches(line, length)) {
            return "wrong CRC";
        }
        fields.split(line, 0, hasCrc ? length - WxtCrc.LENGTH : length, ',');
        if (fields.length(0) != 3 || !Character.isLetterOrDigit(fields.at(0, 0))) {
            return "not a WXT's message";
        }
        if (address.isPresent() && address.get().charAt(0) != fields.at(0, 0)) {
            return ECHO; // another station on the same bus
        }
        return message();
    }

    private @Nullable String message() {
        char kind = Character.toUpperCase(fields.at(0, 1));
        if (kind == 'T' && fields.at(0, 2) == 'X') {
            return fields.is(1, "Start-up")
                    ? null
                    : fields.has(1, 0, "Unable") ? "the station is unable to measure" : "the station reports an error";
        }
        if (kind != 'R' || !Character.isDigit(fields.at(0, 2))) {
            return "not a WXT's message";
        }
        if (!areKeysValid()) {
            return MALFORMED;
        }
        // Tp is the internal temperature and Th that of the heater. Neither is the air temperature.
        int pressure = find("Pa=");
        int temperature = find("Ta=");
        int humidity = find("Ua=");
        if (pressure < 0) {
            return fields.at(0, 2) == '2' ? "the message has no pressure, Pa" : null;
        }
        if (!isValue(pressure, "HPBMI#") || !isValue(temperature, "CF#") || !isValue(humidity, "P#")) {
            return MALFORMED;
        }
        return answer(
                PressureUnit.toHpa(value(pressure), unit(pressure)),
                celsius(value(temperature), unit(temperature)),
                unit(humidity) == 'P' ? value(humidity) : Double.NaN);
    }

    private @Nullable String answer(double pressureHpa, double temperatureC, double humidityPct) {
        poller.answered();
        hasAnswered = true;
        return report(pressureHpa, temperatureC, humidityPct);
    }

    /** Checks that each field has a key. A repeated key means that two lines have run together. */
    private boolean areKeysValid() {
        for (int field = 1; field < fields.count(); field++) {
            if (fields.at(field, 2) != '=') {
                return false;
            }
            for (int other = 1; other < field; other++) {
                if (fields.at(other, 0) == fields.at(field, 0) && fields.at(other, 1) == fields.at(field, 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int find(String key) {
        for (int field = 1; field < fields.count(); field++) {
            if (fields.has(field, 0, key)) {
                return field;
            }
        }
        return -1;
    }

    /**
     * Whether the field is absent, or is a number with one of these units. The unit {@code #} marks an invalid value,
     * even if the number looks plausible.
     */
    private boolean isValue(int field, String units) {
        return field < 0 || (!Double.isNaN(value(field)) && units.indexOf(unit(field)) >= 0);
    }

    private double value(int field) {
        return fields.number(field, VALUE_AT, fields.length(field) - 1, 0);
    }

    private char unit(int field) {
        return fields.at(field, fields.length(field) - 1);
    }
}
