package org.taud.hal.prs10;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.CommandBuffer;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.driver.Steering;
import org.taud.hal.port.Port;
import org.taud.hal.reading.Telemetry;

/**
 * Polls the state of a PRS10, one query at a time, and steers it in steer mode. The only settings that it sends are
 * {@code PL 0}, {@code SF} and {@code PP}. None of them has the {@code !} that would write to the EEPROM.
 */
public final class Prs10Driver extends LineDriver {
    private static final Query[] ROUND = Query.values();
    private static final long REPLY_TIMEOUT_NS = 400_000_000;
    private static final double STEPS_PER_UNIT = 1e12;
    private static final long MAX_STEPS = 2000;
    private static final long NS_PER_S = 1_000_000_000;
    private static final int MISSES_BEFORE_FAULT = 3;

    private static final int STATUS_BYTES = 6;
    private static final int PPS_LOOP_ACTIVE = 1 << 2; // in the fifth status byte
    private static final int WAS_RESET = 1 << 7; // in the sixth status byte

    private final long intervalNs;
    private final @Nullable Steering steering;
    private final Fields fields = new Fields();
    private final Telemetry telemetry = new Telemetry();
    private final CommandBuffer command = new CommandBuffer();

    private @Nullable Query awaited;
    private long askedAtNs;
    private int nextInRound;
    private long roundAtNs;
    private boolean resetKnown;
    private boolean ppsLoopOff;
    private long sentSteps = Fields.BAD;
    private int misses;

    public Prs10Driver(DriverSetup setup) {
        super(setup.sink());
        intervalNs = setup.intervalNs();
        steering = setup.steering();
        telemetry.steerRange = MAX_STEPS / STEPS_PER_UNIT;
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (awaited != null) {
            if (nowNs - askedAtNs < REPLY_TIMEOUT_NS) {
                return;
            }
            clearValue(awaited);
        }
        if (steering != null && telemetry.lock == Telemetry.Lock.LOCKED && steer(port, steering)) {
            ask(port, Query.STEER, nowNs); // read it back: a setting gets no reply, and may be ignored
            return;
        }
        if (nextInRound == ROUND.length && nowNs - roundAtNs >= intervalNs) {
            nextInRound = 0;
        }
        if (nextInRound < ROUND.length) {
            roundAtNs = nextInRound == 0 ? nowNs : roundAtNs;
            ask(port, ROUND[nextInRound++], nowNs);
        }
    }

    @Override
    public void replaySent(String sent) {
        for (Query query : ROUND) {
            if (query.text.equals(sent.strip())) {
                if (awaited != null) {
                    clearValue(awaited);
                }
                awaited = query;
            }
        }
    }

    /** Sends any pending phase step and frequency. Returns whether a new frequency was sent. */
    private boolean steer(Port port, Steering from) throws IOException {
        double wanted = from.wanted();
        if (Double.isNaN(wanted)) {
            return false;
        }
        long stepNs = Math.floorMod(from.consumeStepNs(), NS_PER_S);
        if (stepNs != 0) {
            send(port, "PP ", stepNs);
        }

        long steps = Math.max(-MAX_STEPS, Math.min(MAX_STEPS, Math.round(wanted * STEPS_PER_UNIT)));

        if (steps == sentSteps) {
            if (telemetry.steer == steps / STEPS_PER_UNIT) {
                from.confirm(wanted);
            }
            return false;
        }
        if (!ppsLoopOff) {
            send(port, "PL ", 0); // the internal 1PPS loop is on by default, and SF is ignored while it is active
            ppsLoopOff = true;
        }
        send(port, "SF ", steps);
        sentSteps = steps;
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        fields.split(line, 0, length, ',');
        if (fields.is(0, "PRS_10")) {
            noteReset();
        } else if (fields.at(0, fields.length(0) - 1) == '?') {
            awaited = echoedQuery(); // the capture includes the commands that were sent
            return null;
        } else if (fields.count() == STATUS_BYTES) {
            if (!readStatus()) {
                return "not six status bytes";
            }
        } else if (isIgnored()) {
            return null;
        } else if (awaited == null) {
            return "a reply to no known query";
        } else if (fields.count() != 1 || !readValue(awaited)) {
            return "not the reply that was due";
        }
        report(telemetry);
        telemetry.wasReset = false;
        return null;
    }

    private boolean readStatus() {
        for (int i = 0; i < STATUS_BYTES; i++) {
            if (fields.integer(i) < 0 || fields.integer(i) > 255) {
                return false;
            }
        }
        awaited = awaited == Query.STATUS ? null : awaited;
        telemetry.selfSteering = (fields.integer(4) & PPS_LOOP_ACTIVE) != 0;
        // The bit stays set until it is read, so it reveals a reset whose start-up message was missed.
        boolean wasReset = (fields.integer(5) & WAS_RESET) != 0;
        if (wasReset && !resetKnown) {
            Telemetry.Lock justRead = telemetry.lock;
            noteReset();
            telemetry.lock = justRead;
        }
        resetKnown = wasReset;
        return true;
    }

    private boolean readValue(Query query) {
        long value = fields.integer(0);
        if (query == Query.LOCK && (value == 0 || value == 1)) {
            telemetry.lock = value == 1 ? Telemetry.Lock.LOCKED : Telemetry.Lock.UNLOCKED;
        } else if (query == Query.STEER && value >= -MAX_STEPS && value <= MAX_STEPS) {
            readSteer(value);
        } else if (query == Query.CASE_TEMPERATURE && value == Fields.BAD && fields.number(0) >= 0) {
            telemetry.temperatureC = fields.number(0, 2); // 10 mV per °C
        } else {
            return false;
        }
        awaited = null;
        return true;
    }

    private void readSteer(long steps) {
        telemetry.steer = steps / STEPS_PER_UNIT;
        if (steps == sentSteps) {
            misses = 0;
        } else if (sentSteps != Fields.BAD) {
            misses = Math.min(misses + 1, MISSES_BEFORE_FAULT);
            ppsLoopOff = false;
        }
        telemetry.ignoresSteering = misses == MISSES_BEFORE_FAULT;
    }

    private void noteReset() {
        telemetry.wasReset = true;
        telemetry.lock = Telemetry.Lock.UNKNOWN;
        telemetry.steer = Double.NaN;
        resetKnown = true;
        ppsLoopOff = false;
        sentSteps = Fields.BAD;
    }

    /** Whether the line is the unit's identification, or a setting command in a capture. */
    private boolean isIgnored() {
        return fields.has(0, 0, "PRS10_") || fields.has(0, 0, "SF") || fields.has(0, 0, "PL") || fields.has(0, 0, "PP");
    }

    private @Nullable Query echoedQuery() {
        for (Query query : ROUND) {
            if (fields.is(0, query.text)) {
                return query;
            }
        }
        return null;
    }

    /** Clears the value of an unanswered query, so that an old value is not reported as current. */
    private void clearValue(Query unanswered) {
        switch (unanswered) {
            case LOCK -> telemetry.lock = Telemetry.Lock.UNKNOWN;
            case STATUS -> telemetry.selfSteering = false;
            case STEER -> telemetry.steer = Double.NaN;
            case CASE_TEMPERATURE -> telemetry.temperatureC = Double.NaN;
        }
        awaited = null;
    }

    private void ask(Port port, Query query, long nowNs) throws IOException {
        // A setting that had no effect is sent again, once in each round of queries.
        if (query == Query.LOCK && !ppsLoopOff) {
            sentSteps = Fields.BAD;
        }
        command.begin().append(query.text);
        command.send(port, "\r");
        awaited = query;
        askedAtNs = nowNs;
    }

    private void send(Port port, String setting, long value) throws IOException {
        command.begin().append(setting).append(value);
        command.send(port, "\r");
    }
}
