package org.taud.jobs.accept;

import java.util.ArrayList;
import java.util.List;
import org.taud.hal.Role;
import org.taud.models.clock.ClockState;
import org.taud.service.config.Config;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.StatusMessage.DateState;
import org.taud.service.message.StatusMessage.DateStatus;
import org.taud.service.message.StatusMessage.InstrumentState;
import org.taud.service.message.StatusMessage.InstrumentStatus;
import org.taud.service.message.StatusMessage.JournalState;
import org.taud.service.message.StatusMessage.JournalStatus;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Payload;

/** Checks what a station did between two of its {@code status} messages. */
record StatusChecks(
        Config config, StationListener listener, Payload<StatusMessage> before, Payload<StatusMessage> after) {
    List<Result> all() {
        var results = new ArrayList<Result>();
        config.devices().forEach(device -> results.add(instrument(device.name())));
        measurementPaths().forEach(path -> results.add(measurement(path)));
        if (config.clock().flatMap(Config.Clock::measuredBy).isPresent()) {
            Payload<ClockMessage> clock = listener.newest(ClockMessage.TOPIC);
            String state = clock.text(ClockMessage.STATE);
            results.add(new Result(
                    clock.is(ClockMessage.STATE, ClockState.LOCKED), "clock state", state.isEmpty() ? "none" : state));
        }
        if (!config.devices(Role.RECEIVER).isEmpty()) {
            Payload<DateStatus> date = after.object(StatusMessage.DATE);
            results.add(new Result(
                    date.is(DateStatus.STATE, DateState.OK),
                    "date",
                    date.text(DateStatus.STATE) + " against the receiver"));
        }
        results.add(journal());
        return results;
    }

    private Result instrument(String name) {
        Payload<InstrumentStatus> first = before.entry(StatusMessage.INSTRUMENTS, name);
        Payload<InstrumentStatus> last = after.entry(StatusMessage.INSTRUMENTS, name);
        if (!last.has(InstrumentStatus.STATE)) {
            return new Result(false, name, "the running service does not have it; restart that");
        }
        long bad = increase(first, last, InstrumentStatus.REJECTED) + increase(first, last, InstrumentStatus.DROPPED);
        long outages = increase(first, last, InstrumentStatus.OUTAGES);
        String why = last.text(
                last.has(InstrumentStatus.PROBLEM) ? InstrumentStatus.PROBLEM : InstrumentStatus.LAST_REJECTION);
        boolean isOk = last.is(InstrumentStatus.STATE, InstrumentState.OK);
        boolean passed = isOk && bad == 0 && outages == 0;
        return new Result(
                passed,
                name,
                (isOk ? "" : last.text(InstrumentStatus.STATE) + ", ")
                        + increase(first, last, InstrumentStatus.ACCEPTED) + " good frames, " + bad + " bad, " + outages
                        + " outages"
                        + (passed || why.isEmpty() ? "" : " (" + why + ")"));
    }

    private List<String> measurementPaths() {
        var paths = new ArrayList<String>();
        if (!config.devices(Role.METEO).isEmpty()) {
            paths.add(MeteoMessage.TOPIC.path());
        }
        config.telescopes().forEach(telescope -> paths.add(TroposphereMessage.TOPIC.path(telescope.name())));
        if (!config.devices(Role.RECEIVER).isEmpty()) {
            paths.add(GnssMessage.TOPIC.path());
        }
        config.clock().ifPresent(clock -> paths.add(ClockMessage.TOPIC.path()));
        return paths;
    }

    private Result measurement(String path) {
        StationListener.Counts counts = listener.counts(path);
        if (counts.messages() == 0) {
            return new Result(false, path, "no message in this time");
        }
        return new Result(
                counts.notOk() == 0,
                path,
                (counts.messages() - counts.notOk()) + " of " + counts.messages() + " messages ok"
                        + (counts.notOk() == 0 ? "" : " (" + counts.lastFault() + ")"));
    }

    private Result journal() {
        Payload<JournalStatus> journal = after.object(StatusMessage.JOURNAL);
        long lost = increase(before.object(StatusMessage.JOURNAL), journal, JournalStatus.DROPPED);
        return new Result(
                journal.is(JournalStatus.STATE, JournalState.OK) && lost == 0,
                "journal",
                journal.has(JournalStatus.PROBLEM) ? journal.text(JournalStatus.PROBLEM) : lost + " rows lost");
    }

    private static <T> long increase(Payload<T> first, Payload<T> last, IntegerField<T> counter) {
        return Math.round(last.number(counter) - first.number(counter));
    }
}
