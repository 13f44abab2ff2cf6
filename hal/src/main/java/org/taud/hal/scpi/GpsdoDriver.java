package org.taud.hal.scpi;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.CommandBuffer;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.port.Port;

/**
 * Monitors a GPS-disciplined oscillator. The oscillator steers itself, so only queries are sent. If the first query of
 * a round gets no reply, the driver tries the other manufacturer's queries.
 */
public final class GpsdoDriver extends LineDriver {
    private static final Query[] QUERIES = Query.values();

    /** The oscillator delays its reply to the time code query until shortly before the next pulse. */
    private static final long REPLY_TIMEOUT_NS = 1_200_000_000;

    private final long intervalNs;
    private final Fields fields = new Fields();
    private final CommandBuffer command = new CommandBuffer();
    private final GpsdoState state = new GpsdoState();
    private List<Query> round = Query.HP;
    private int nextInRound;
    private long roundAtNs;
    private @Nullable Query awaited;
    private long askedAtNs;

    public GpsdoDriver(DriverSetup setup) {
        super(setup.sink());
        intervalNs = setup.intervalNs();
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (awaited != null && nowNs - askedAtNs < REPLY_TIMEOUT_NS) {
            return;
        }
        if (awaited == round.get(0)) {
            round = awaited == Query.TIME_CODE ? Query.JACKSON_LABS : Query.HP;
            nextInRound = 0;
        }
        expect(null);
        if (nextInRound == round.size() && nowNs - roundAtNs >= intervalNs) {
            nextInRound = 0;
        }
        if (nextInRound < round.size()) {
            roundAtNs = nextInRound == 0 ? nowNs : roundAtNs;
            askedAtNs = nowNs;
            Query query = round.get(nextInRound++);
            expect(query);
            command.begin().append(query.text);
            command.send(port, "\r\n");
        }
    }

    @Override
    public void replaySent(String sent) {
        expect(Arrays.stream(QUERIES)
                .filter(query -> query.text.equals(sent.strip()))
                .findFirst()
                .orElse(null));
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        int start = length;
        while (start > 0 && line[start - 1] != '>') {
            start--; // the prompts "scpi > " and "E-230> " have no line end
        }
        fields.split(line, start, length, ',');
        if (fields.length(0) == 0 && fields.count() == 1) {
            return ECHO;
        }
        if (fields.at(0, fields.length(0) - 1) == '?') {
            noteEcho();
            return ECHO;
        }
        if (fields.at(0, 0) == '$') {
            return fields.is(0, "$PJLTS") ? reported(state.readSentence(line, length)) : ECHO;
        }
        return reply(line, start, length);
    }

    private @Nullable String reply(byte[] line, int start, int length) {
        if (fields.at(0, 0) == 'T') {
            String fault = state.readTimeCode(fields);
            if (fault == null) {
                awaited = awaited == Query.TIME_CODE ? null : awaited;
                report(state.nextPulse);
            }
            return reported(fault);
        }
        if (fields.count() == 1 && fields.at(0, 2) == '-' && fields.at(0, 5) == '-') {
            return reported(state.readTrace(line, start, length));
        }
        if (awaited == null || !state.readReply(awaited, fields)) {
            return awaited == null ? "a reply to no known query" : "not the reply that was due";
        }
        awaited = null;
        return reported(null);
    }

    private @Nullable String reported(@Nullable String fault) {
        if (fault == null) {
            report(state.telemetry);
        }
        return fault;
    }

    /** Notes an echoed query. In a capture that includes the commands, only this shows what the next reply means. */
    private void noteEcho() {
        Query echoed = null;
        for (Query query : QUERIES) {
            echoed = fields.is(0, query.text) ? query : echoed;
        }
        if (echoed != awaited) {
            expect(echoed);
        }
    }

    /** Awaits another query. The value of an unanswered one is cleared, so that it is not reported as current. */
    private void expect(@Nullable Query next) {
        if (awaited != null) {
            state.clearValue(awaited);
        }
        awaited = next;
    }
}
