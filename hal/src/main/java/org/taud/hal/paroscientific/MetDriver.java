package org.taud.hal.paroscientific;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.port.Port;
import org.taud.hal.reading.Weather;
import org.taud.models.Quantity;

/**
 * Polls with {@code P9} and reads {@code $WIXDR,P,.884255,B,id,C,20.56,C,id,H,96.9,P,id}. The pressure is in bar. There
 * is usually no checksum, so every fixed field is checked.
 */
public final class MetDriver extends LineDriver {
    private static final byte[] POLL = "*0100P9\r\n".getBytes(US_ASCII);

    /** A reply can take seconds, and a second poll might disturb the measurement. */
    private static final long REPLY_WITHIN_NS = 5_000_000_000L;

    private static final int FIELDS_PER_GROUP = 4;

    private final long intervalNs;
    private final Fields fields = new Fields();
    private final Weather weather = new Weather();
    private final FanQuery fan = new FanQuery();
    private boolean polled;
    private boolean awaitingReply;
    private long polledAtNs;

    public MetDriver(DriverSetup setup) {
        super(setup.sink());
        intervalNs = setup.intervalNs();
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (fan.holdsTheLine(port, nowNs)) {
            return;
        }
        long waitNs = awaitingReply ? Math.max(intervalNs, REPLY_WITHIN_NS) : intervalNs;
        long lateNs = nowNs - polledAtNs - waitNs;
        if (!polled || lateNs >= 0) {
            port.write(POLL);
            // Polls are looked at ten times a second: keep to the beat, or the interval would stretch.
            polledAtNs = polled && lateNs < intervalNs ? nowNs - lateNs : nowNs;
            polled = true;
            awaitingReply = true;
        }
    }

    @Override
    protected boolean beginsLine(byte next) {
        return next == '$';
    }

    @Override
    protected void lineEnded() {
        awaitingReply = false;
    }

    @Override
    protected boolean noticesCutLines() {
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
        // Vaisala's imitation of a MET3 has one more field in front.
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
        return read(pressure + 1, temperature + 1, humidity + 1);
    }

    private @Nullable String read(int pressure, int temperature, int humidity) {
        weather.pressureHpa = fields.number(pressure, 3);
        if (!Quantity.PRESSURE_HPA.allows(weather.pressureHpa)) {
            return "no possible pressure";
        }
        weather.temperatureC = probeValue(temperature, Quantity.TEMPERATURE_C);
        weather.humidityPct = probeValue(humidity, Quantity.HUMIDITY_PCT);
        weather.fan = fan.state();
        report(weather);
        fan.lineIsFree();
        return null;
    }

    private boolean isGroup(int field, String type, String unit) {
        return fields.is(field, type) && fields.is(field + 2, unit) && isNumberOrBlank(field + 1);
    }

    /** A dead probe gives dashes; Vaisala's give stars. */
    private boolean isNumberOrBlank(int field) {
        for (int i = 0; i < fields.length(field); i++) {
            if (fields.at(field, i) != '-' && fields.at(field, i) != '*') {
                return !Double.isNaN(fields.number(field));
            }
        }
        return true;
    }

    /** An impossible value is a failed probe too, and no reason to lose the pressure. */
    private double probeValue(int field, Quantity quantity) {
        double value = fields.number(field);
        return quantity.allows(value) ? value : Double.NaN;
    }
}
