package org.taud.cli.accept;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.taud.hal.Role;
import org.taud.service.config.Config;
import org.taud.service.topic.Message;

/** Judges what a station did between two of its {@code status} messages. */
record Checks(Config config, Witness witness, Message before, Message after) {
    List<Finding> all() {
        var findings = new ArrayList<Finding>();
        config.devices().forEach(device -> findings.add(instrument(device.name())));
        topics().forEach(topic -> findings.add(topic(topic)));
        if (config.clock().flatMap(Config.Clock::measuredBy).isPresent()) {
            String state = witness.newest("clock").text("state");
            findings.add(new Finding(state.equals("locked"), "clock state", state.isEmpty() ? "none" : state));
        }
        if (!config.devices(Role.RECEIVER).isEmpty()) {
            String state = after.object("date").text("state");
            findings.add(new Finding(state.equals("ok"), "date", state + " against the receiver"));
        }
        Message journal = after.object("journal");
        long lost = growth(status -> status.object("journal"), "dropped");
        findings.add(new Finding(
                journal.text("state").equals("ok") && lost == 0,
                "journal",
                journal.has("problem") ? journal.text("problem") : lost + " rows lost"));
        return findings;
    }

    private Finding instrument(String name) {
        UnaryOperator<Message> part = status -> status.object("instruments").object(name);
        Message now = part.apply(after);
        if (!now.has("state")) {
            return new Finding(false, name, "the running service does not have it; restart that");
        }
        long bad = growth(part, "rejected") + growth(part, "dropped");
        long outages = growth(part, "outages");
        String why = now.text(now.has("problem") ? "problem" : "last_rejection");
        boolean passed = now.text("state").equals("ok") && bad == 0 && outages == 0;
        return new Finding(
                passed,
                name,
                (now.text("state").equals("ok") ? "" : now.text("state") + ", ")
                        + growth(part, "accepted") + " good frames, " + bad + " bad, " + outages + " outages"
                        + (passed || why.isEmpty() ? "" : " (" + why + ")"));
    }

    private List<String> topics() {
        var topics = new ArrayList<String>();
        if (!config.devices(Role.METEO).isEmpty()) {
            topics.add("meteo");
        }
        config.telescopes().forEach(telescope -> topics.add("telescope/" + telescope.name() + "/troposphere"));
        if (!config.devices(Role.RECEIVER).isEmpty()) {
            topics.add("gnss");
        }
        config.clock().ifPresent(clock -> topics.add("clock"));
        return topics;
    }

    private Finding topic(String topic) {
        Witness.Tally tally = witness.tally(topic);
        if (tally.messages() == 0) {
            return new Finding(false, topic, "no message in this time");
        }
        return new Finding(
                tally.notOk() == 0,
                topic,
                (tally.messages() - tally.notOk()) + " of " + tally.messages() + " messages ok"
                        + (tally.notOk() == 0 ? "" : " (" + tally.complaint() + ")"));
    }

    private long growth(UnaryOperator<Message> part, String counter) {
        return Math.round(part.apply(after).number(counter) - part.apply(before).number(counter));
    }
}
