package org.taud.hal.csac;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.CommandBuffer;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.driver.Poller;
import org.taud.hal.driver.Steering;
import org.taud.hal.port.Port;
import org.taud.hal.reading.Telemetry;

/**
 * Polls the telemetry of a CSAC with {@code !^}. In steer mode it also sends {@code !FA} and {@code !S}. The CSAC's
 * memory allows fewer than 20000 writes in its lifetime, so the driver never latches the steer or changes the mode.
 */
public final class CsacDriver extends LineDriver {
    private static final long REPLY_TIMEOUT_NS = 500_000_000;

    /** The reply to a sync command comes only after the next pulse at the CSAC's input. */
    private static final long SYNC_TIMEOUT_NS = 3_500_000_000L;

    /** The CSAC reports the steer in units of 1e-12, but commands give it in units of 1e-15. */
    private static final double STEPS_PER_UNIT = 1e12;

    private static final int SENT_PER_STEP = 1000;

    /** The largest steer that every firmware version accepts. */
    private static final long MAX_STEPS = 20_000;

    /** A sync leaves an error of up to 100 ns, so offsets below this threshold are slewed instead. */
    private static final long SYNC_THRESHOLD_NS = 2000;

    private static final int MISSES_BEFORE_FAULT = 3;
    private static final int SELF_DISCIPLINE = 0x10;

    // The indices of the telemetry fields.
    private static final int STATUS = 0;
    private static final int ALARM = 1;
    private static final int MODE = 3;
    private static final int TEMPERATURE = 9;
    private static final int STEER = 10;
    private static final int PHASE = 12;
    private static final int LOCKED_FOR = 15;
    private static final int FIELDS = 17;

    private final @Nullable Steering steering;
    private final Poller poller;
    private final Fields fields = new Fields();
    private final CommandBuffer command = new CommandBuffer();
    private final Telemetry telemetry = new Telemetry();
    private boolean wantsChecksums;
    private boolean isBusy;
    private long busyUntilNs;
    private long sentSteps = Fields.BAD;
    private long lockedForS;
    private int misses;

    public CsacDriver(DriverSetup setup) {
        super(setup.sink());
        steering = setup.steering();
        poller = new Poller(setup.intervalNs(), 2 * REPLY_TIMEOUT_NS);
        telemetry.steerRange = MAX_STEPS / STEPS_PER_UNIT;
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (isBusy && nowNs - busyUntilNs < 0) {
            return;
        }
        isBusy = false;
        if (poller.isDue(nowNs)) {
            telemetry.lock = poller.missed() > 0 ? Telemetry.Lock.UNKNOWN : telemetry.lock;
            send(port, command.begin().append("!^"), nowNs + REPLY_TIMEOUT_NS);
        } else if (steering != null && telemetry.lock == Telemetry.Lock.LOCKED && !telemetry.selfSteering) {
            steer(port, steering, nowNs);
        }
    }

    private void steer(Port port, Steering from, long nowNs) throws IOException {
        double wanted = from.wanted();
        if (Double.isNaN(wanted)) {
            return;
        }
        long steps = Math.max(-MAX_STEPS, Math.min(MAX_STEPS, Math.round(wanted * STEPS_PER_UNIT)));
        if (Math.abs(from.consumeStepNs()) > SYNC_THRESHOLD_NS) {
            send(port, command.begin().append("!S"), nowNs + SYNC_TIMEOUT_NS);
        } else if (steps != sentSteps) {
            // The steer is sent as an absolute value, so sending it twice does no harm.
            sentSteps = steps;
            send(port, command.begin().append("!FA").append(steps * SENT_PER_STEP), nowNs + REPLY_TIMEOUT_NS);
        } else if (telemetry.steer == steps / STEPS_PER_UNIT) {
            from.confirm(wanted);
        }
    }

    private void send(Port port, StringBuilder text, long untilNs) throws IOException {
        if (wantsChecksums) {
            int sum = 0;
            for (int i = 1; i < text.length(); i++) {
                sum ^= text.charAt(i);
            }
            text.append('*').append(NmeaChecksum.digit(sum >> 4)).append(NmeaChecksum.digit(sum));
        }
        command.send(port, "\r\n");
        isBusy = true;
        busyUntilNs = untilNs;
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        if (line[0] == '!') {
            return ECHO;
        }
        isBusy = false;
        if (length == 1) {
            return shortReply(line[0]);
        }
        int star = length - NmeaChecksum.LENGTH;
        boolean hasChecksum = star > 0 && line[star] == '*';
        if (hasChecksum && !NmeaChecksum.matches(line, -1, star)) {
            return "wrong checksum";
        }
        int end = hasChecksum ? star : length;
        fields.split(line, 0, end, ',');
        if (fields.count() == FIELDS) {
            return fields.is(STATUS, "Status") ? null : readTelemetry();
        }
        fields.split(line, 0, end, '=');
        if (fields.count() != 2 || !fields.is(0, "Steer") || fields.integer(1) == Fields.BAD || !hasLineEnd()) {
            return "not a CSAC's reply";
        }
        telemetry.steer = fields.integer(1) / STEPS_PER_UNIT;
        report(telemetry);
        return null;
    }

    private @Nullable String shortReply(byte reply) {
        wantsChecksums = reply == '*' || (wantsChecksums && reply != '?');
        return switch (reply) {
            case 'S' -> null;
            case '*' -> "the clock asks for a checksum";
            case 'E' -> "the clock found no pulse at its input to align itself to";
            default -> "the clock did not understand a command";
        };
    }

    private @Nullable String readTelemetry() {
        long status = fields.integer(STATUS);
        long steps = fields.integer(STEER);
        if (status < 0
                || status > 9
                || fields.prefixedHex(ALARM) < 0
                || fields.prefixedHex(MODE) < 0
                || steps == Fields.BAD
                || !fields.isNumberOrBlank(TEMPERATURE)) {
            return "malformed fields";
        }
        poller.answered();
        telemetry.lock = status == 0 ? Telemetry.Lock.LOCKED : Telemetry.Lock.UNLOCKED;
        telemetry.hasAlarm = fields.prefixedHex(ALARM) != 0;
        telemetry.selfSteering = (fields.prefixedHex(MODE) & SELF_DISCIPLINE) != 0;
        telemetry.temperatureC = fields.number(TEMPERATURE);
        telemetry.reportedOffsetNs = fields.number(PHASE);
        telemetry.steer = steps / STEPS_PER_UNIT;
        telemetry.wasReset = fields.integer(LOCKED_FOR) >= 0 && fields.integer(LOCKED_FOR) < lockedForS;
        lockedForS = fields.integer(LOCKED_FOR);
        checkSteer(steps);
        report(telemetry);
        telemetry.wasReset = false;
        return null;
    }

    /** Compares the steer that was read back with the one that was sent. If they differ, it is sent again. */
    private void checkSteer(long steps) {
        if (steps == sentSteps) {
            misses = 0;
        } else if (sentSteps != Fields.BAD) {
            misses = Math.min(misses + 1, MISSES_BEFORE_FAULT);
            sentSteps = Fields.BAD;
        }
        telemetry.ignoresSteering = misses == MISSES_BEFORE_FAULT || (steering != null && telemetry.selfSteering);
    }
}
