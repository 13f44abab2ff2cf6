package org.taud.service.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.taud.service.check.Check;
import org.taud.service.check.Grade;
import org.taud.service.check.Summary;
import org.taud.service.log.Log;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.PayloadWriter;

/** The last things that happened: lines of the log, refusals, and reasons as they come and go. */
final class Events {
    private record Event(long unixMs, Log.Level level, String text) {}

    private static final int MAX_EVENTS = 50;
    private static final int MAX_LENGTH = 300;

    private final Deque<Event> events = new ArrayDeque<>();
    private Set<String> reasons = Set.of();
    private String refusal = "";

    synchronized void add(Log.Level level, String text) {
        events.addFirst(
                new Event(System.currentTimeMillis(), level, text.substring(0, Math.min(MAX_LENGTH, text.length()))));
        if (events.size() > MAX_EVENTS) {
            events.removeLast();
        }
    }

    /**
     * Adds the reasons that have come or gone, but not those of instruments, the journal and the broker, which have
     * lines in the log.
     */
    synchronized void addChanges(Summary summary) {
        Set<String> now = summary.reasons().stream()
                .filter(reason -> reason.grade() != Grade.NOTICE
                        && reason.checks().stream().noneMatch(check -> check.kind() == Check.Kind.BROKER))
                .map(Summary.Reason::text)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        reasons.stream().filter(text -> !now.contains(text)).forEach(text -> add(Log.Level.INFO, "cleared: " + text));
        now.stream().filter(text -> !reasons.contains(text)).forEach(text -> add(Log.Level.WARNING, text));
        reasons = now;
    }

    /** A refusal that is repeated makes only one event. */
    synchronized void addRefusal(Payload<ErrorMessage> error) {
        if (error.has(ErrorMessage.REQUEST_TOPIC)
                && !error.text(ErrorMessage.ERROR).equals(refusal)) {
            refusal = error.text(ErrorMessage.ERROR);
            add(Log.Level.WARNING, "refused on " + error.text(ErrorMessage.REQUEST_TOPIC) + ": " + refusal);
        }
    }

    synchronized void write(PayloadWriter<PageJson.State> out) {
        out.put(
                PageJson.State.EVENTS,
                events,
                (row, event) -> row.put(PageJson.Event.TIME, event.unixMs)
                        .put(PageJson.Event.LEVEL, event.level)
                        .put(PageJson.Event.TEXT, event.text));
    }
}
