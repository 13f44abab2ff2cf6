package org.taud.hal.vaisala;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.MeteoDriver;
import org.taud.hal.driver.Poller;
import org.taud.hal.port.Port;

/**
 * Polls a Vaisala PTU or PTB with {@code SEND}. The owner of the sensor defines the format of the reply, so taud never
 * sends {@code FORM}.
 */
public final class PtuDriver extends MeteoDriver {
    private static final long REPLY_TIMEOUT_NS = 3_000_000_000L;

    private final byte[] query;
    private final boolean polls;
    private final Poller poller;
    private final PtuLine format;

    public PtuDriver(DriverSetup setup) {
        super(setup.sink());
        String address = setup.options()
                .matching("address", "\\d{1,3}", "a number of up to three digits")
                .map(text -> " " + text)
                .orElse("");
        query = ("SEND" + address + "\r").getBytes(US_ASCII);
        polls = setup.options().flag("poll", true);
        poller = new Poller(setup.intervalNs(), REPLY_TIMEOUT_NS);
        format = new PtuLine(setup.options());
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (polls && !hasJustOpened(nowNs) && poller.isDue(nowNs)) {
            port.write(query);
        }
    }

    @Override
    protected boolean isText(byte next) {
        return next == '\t' || super.isText(next);
    }

    @Override
    protected boolean needsLineStart() {
        return true;
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        int start = 0;
        while (start < length && line[start] == '>') {
            start++; // the prompt has no line end of its own
        }
        if (start == length || isEcho(line, start, length)) {
            return ECHO;
        }
        poller.answered();
        String fault = format.read(line, start, length, hasLineEnd());
        return fault != null ? fault : report(format.pressureHpa, format.temperatureC, format.humidityPct);
    }

    private boolean isEcho(byte[] line, int start, int length) {
        boolean same = length - start == query.length - 1;
        for (int i = start; same && i < length; i++) {
            same = Character.toUpperCase(line[i]) == query[i - start];
        }
        return same;
    }
}
