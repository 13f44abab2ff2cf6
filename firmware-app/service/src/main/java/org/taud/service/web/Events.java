package org.taud.service.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.taud.formats.json.JsonWriter;
import org.taud.service.log.Log;
import org.taud.service.topic.Message;

/** The last things that happened: lines of the log, refusals, and reasons as they come and go. */
final class Events {
    private record Event(long unixMs, Log.Level level, String text) {}

    private static final int KEPT = 50;
    private static final int LONGEST = 300;

    private final Deque<Event> events = new ArrayDeque<>();
    private Set<String> reasons = Set.of();
    private String refusal = "";

    synchronized void add(Log.Level level, String text) {
        events.addFirst(
                new Event(System.currentTimeMillis(), level, text.substring(0, Math.min(LONGEST, text.length()))));
        if (events.size() > KEPT) {
            events.removeLast();
        }
    }

    /** Instruments, the journal and the broker have their own lines in the log. */
    synchronized void follow(Assessment assessment) {
        Set<String> now = assessment.reasons().stream()
                .filter(reason -> reason.grade() != Assessment.Grade.NOTICE
                        && !reason.subjects().contains("broker"))
                .map(Assessment.Reason::text)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        reasons.stream().filter(text -> !now.contains(text)).forEach(text -> add(Log.Level.INFO, "cleared: " + text));
        now.stream().filter(text -> !reasons.contains(text)).forEach(text -> add(Log.Level.WARNING, text));
        reasons = now;
    }

    /** The same refusal over and over is one event. */
    synchronized void followErrors(Message error) {
        if (error.has("topic") && !error.text("error").equals(refusal)) {
            refusal = error.text("error");
            add(Log.Level.WARNING, "refused on " + error.text("topic") + ": " + refusal);
        }
    }

    synchronized void write(JsonWriter json) {
        json.beginArray("events");
        events.forEach(event -> json.beginObject()
                .time("time", event.unixMs)
                .text("level", event.level.name().toLowerCase(Locale.ROOT))
                .text("text", event.text)
                .end());
        json.endArray();
    }
}
