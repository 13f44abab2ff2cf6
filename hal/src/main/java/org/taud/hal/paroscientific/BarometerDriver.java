package org.taud.hal.paroscientific;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.MeteoDriver;
import org.taud.hal.driver.Options;
import org.taud.hal.driver.Poller;
import org.taud.hal.driver.PressureUnit;
import org.taud.hal.port.Port;

/** Polls a Digiquartz barometer with {@code P3} and reads {@code *0001827.01775}: two addresses, then the pressure. */
public final class BarometerDriver extends MeteoDriver {
    private static final int ADDRESSES = "*0001".length();

    /** A long integration time delays the reply by seconds. */
    private static final long REPLY_TIMEOUT_NS = 5_000_000_000L;

    private final byte[] query;
    private final String replyStart;
    private final boolean polls;
    private final PressureUnit unit;
    private final Poller poller;
    private final Fields fields = new Fields();

    public BarometerDriver(DriverSetup setup) {
        super(setup.sink());
        String address = address(setup.options());
        query = ("*" + address + "00P3\r\n").getBytes(US_ASCII);
        replyStart = "*00" + address;
        polls = setup.options().flag("poll", true);
        unit = setup.options().choice("pressure_unit", PressureUnit.values()).orElse(PressureUnit.HPA);
        poller = new Poller(setup.intervalNs(), REPLY_TIMEOUT_NS);
    }

    static String address(Options options) {
        return options.matching("address", "0?[1-9]|[1-8]\\d|9[0-8]", "1 to 98")
                .map(text -> text.length() == 1 ? "0" + text : text)
                .orElse("01");
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (polls && poller.isDue(nowNs)) {
            port.write(query);
        }
    }

    @Override
    protected boolean beginsLine(byte next) {
        return next == '*';
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        if (Arrays.equals(line, 0, length, query, 0, query.length - 2)) {
            return ECHO;
        }
        fields.split(line, 0, length, ',');
        if (!fields.has(0, 0, replyStart)) {
            return "not a reply from the barometer's address";
        }
        poller.answered();
        double pressure = fields.number(0, ADDRESSES, fields.length(0), 0);
        if (fields.count() != 1 || fields.indexOf(0, '.') < 0 || Double.isNaN(pressure)) {
            return "not a reply to P3";
        }
        return report(unit.toHpa(pressure), Double.NaN, Double.NaN);
    }
}
