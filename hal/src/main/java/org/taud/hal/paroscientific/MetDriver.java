package org.taud.hal.paroscientific;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.MeteoDriver;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.driver.Poller;
import org.taud.hal.port.Port;

/**
 * Polls a MET3, MET4 or MET4A with {@code P9}, and reads {@code $WIXDR,P,.884255,B,id,C,20.56,C,id,H,96.9,P,id}. The
 * pressure is in bar. There is usually no checksum, so every fixed field is checked.
 */
public final class MetDriver extends MeteoDriver {
    private static final byte[] POLL = "*0100P9\r\n".getBytes(US_ASCII);

    /** A reply can take seconds, and a second poll might disturb the measurement. */
    private static final long REPLY_TIMEOUT_NS = 5_000_000_000L;

    private static final int FIELDS_PER_GROUP = 4;

    private final Poller poller;
    private final Fields fields = new Fields();

    private final FanQuery fan = new FanQuery();

    public MetDriver(DriverSetup setup) {
        super(setup.sink());
        poller = new Poller(setup.intervalNs(), REPLY_TIMEOUT_NS);
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (!fan.poll(port, nowNs) && poller.isDue(nowNs)) {
            port.write(POLL);
        }
    }

    @Override
    protected boolean beginsLine(byte next) {
        return next == '$';
    }

    @Override
    protected void lineEnded() {
        poller.answered();
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        if (fan.read(line, length)) {
            return null;
        }
        int star = length - NmeaChecksum.LENGTH;
        boolean hasChecksum = star > 0 && line[star] == '*';
        if (hasChecksum && !NmeaChecksum.matches(line, 0, star)) {
            return "wrong checksum";
        }
        fields.split(line, 0, hasChecksum ? star : length, ',');
        // Vaisala's MET3 emulation has one more field at the start.
        int pressure = fields.is(0, "$PASHS") && fields.is(1, "XDR") ? 2 : 1;
        int temperature = pressure + FIELDS_PER_GROUP;
        int humidity = temperature + FIELDS_PER_GROUP;
        if (pressure == 1 && !fields.is(0, "$WIXDR")) {
            return "not a reply to P9";
        }
        if (fields.count() != humidity + FIELDS_PER_GROUP
                || !isGroup(pressure, "P", "B")
                || !isGroup(temperature, "C", "C")
                || !isGroup(humidity, "H", "P")) {
            return "not the fields of a P9 reply, in bar, Celsius and per cent";
        }
        weather.fan = fan.state();
        String fault =
                report(fields.number(pressure + 1, 3), fields.number(temperature + 1), fields.number(humidity + 1));
        if (fault == null) {
            fan.readingReceived();
        }
        return fault;
    }

    private boolean isGroup(int field, String type, String unit) {
        return fields.is(field, type) && fields.is(field + 2, unit) && fields.isNumberOrBlank(field + 1);
    }
}
