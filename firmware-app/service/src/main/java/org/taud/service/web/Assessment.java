package org.taud.service.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.taud.service.topic.Message;

/** The one verdict on a station, with its reasons in words. */
final class Assessment {
    /** From good to bad. */
    enum Grade {
        OK,
        /** The corrections are sound, and something else needs care. */
        NOTICE,
        SUSPECT,
        STALE;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One cause, and all that it touches. */
    record Reason(Grade grade, String text, List<String> subjects) {}

    private final Map<String, Reason> reasons = new LinkedHashMap<>();

    Assessment(Snapshot now) {
        if (!now.isAdvancing()) {
            add(Grade.STALE, "the station loop is not running", "taud");
            return;
        }
        if (!now.hasBroker()) {
            add(Grade.STALE, "no connection: nothing reaches the equipment", "broker");
        }
        for (String topic : now.judged()) {
            String subject = topic.replaceAll("^(telescope|oscillator)/|/troposphere$", "");
            Grade grade = now.quality(topic).equals("stale") ? Grade.STALE : Grade.SUSPECT;
            List<String> texts =
                    now.of(topic).has("quality") ? now.of(topic).texts("reasons") : List.of("no reading yet");
            texts.forEach(text -> add(grade, text, subject));
        }
        now.of("meteo")
                .members("sensors")
                .forEach((name, sensor) -> sensor.texts("reasons").stream()
                        .filter(text -> !reasons.containsKey(text)
                                && !sensor.text("quality").equals("stale"))
                        .forEach(text -> add(Grade.NOTICE, text, name)));
        addComputer(now.status());
    }

    Grade grade() {
        return reasons.values().stream()
                .map(Reason::grade)
                .max(Comparator.naturalOrder())
                .orElse(Grade.OK);
    }

    /** The worst first. */
    List<Reason> reasons() {
        return reasons.values().stream()
                .sorted(Comparator.comparing(Reason::grade).reversed())
                .toList();
    }

    private void addComputer(Message status) {
        status.members("instruments").forEach((name, instrument) -> {
            if (!instrument.text("state").equals("ok")) {
                add(
                        Grade.NOTICE,
                        name + " is " + instrument.text("state")
                                + (instrument.has("problem") ? ": " + instrument.text("problem") : ""),
                        name);
            }
        });
        if (status.object("journal").has("problem")) {
            add(Grade.NOTICE, status.object("journal").text("problem"), "journal");
        }
        if (status.object("date").text("state").equals("wrong")) {
            add(Grade.SUSPECT, "the computer's date is not the receiver's", "date");
        }
    }

    private void add(Grade grade, String text, String subject) {
        Reason reason = reasons.computeIfAbsent(text, same -> new Reason(grade, text, new ArrayList<>()));
        reason.subjects.add(subject);
        if (grade.compareTo(reason.grade) > 0) {
            reasons.put(text, new Reason(grade, text, reason.subjects));
        }
    }
}
