package org.taud.service.timing;

import org.taud.formats.json.JsonWriter;
import org.taud.models.clock.ClockLoop;
import org.taud.service.config.Config;
import org.taud.service.journal.Journal;
import org.taud.service.journal.JournalTable;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** Publishes {@code clock}, and writes the same second into the journal. */
final class ClockReport {
    private static final long VALID_MS = 5000;

    /** One second of the clock. Reused. */
    static final class Second {
        final Verdict verdict = new Verdict();

        /** On the loop's own scale. */
        double timeS;

        long unixMs;

        /** The clock minus the reference, as measured. NaN without a reading. */
        double readingS;

        boolean isUsed;
        double steer;
        double appliedSteer;
    }

    private final ClockLoop loop;
    private final Relativity relativity;
    private final String mode;
    private final String source;
    private final LiveTopic topic;
    private final Journal journal;

    ClockReport(Config.Clock config, ClockLoop loop, Relativity relativity, LiveTopic topic, Journal journal) {
        this.loop = loop;
        this.relativity = relativity;
        this.topic = topic;
        this.journal = journal;
        mode = config.mode() == Config.Mode.STEER ? "steer" : "monitor";
        source = config.isOfComputer() ? "computer" : "oscillator";
    }

    void publish(Second second, Moment now) {
        JsonWriter json = second.verdict
                .write(topic.begin().time("time", second.unixMs))
                .time("valid_until", now.unixMs() + VALID_MS)
                .text("state", loop.state().toString())
                .text("mode", mode)
                .text("source", source)
                .decimal("offset_ns", loop.offsetS() * 1e9, 3)
                .decimal("uncertainty_ns", loop.uncertaintyS() * 1e9, 3)
                .scientific("frequency", loop.frequency())
                .scientific("free_frequency", loop.freeFrequency())
                .scientific("frequency_uncertainty", loop.frequencyUncertainty())
                .scientific("steer", second.steer)
                .scientific("applied_steer", second.appliedSteer);
        relativity.write(json, now);
        topic.publish();
        if (!Double.isNaN(second.readingS) || !Double.isNaN(loop.offsetS())) {
            journal(second);
        }
    }

    /** In the order of {@link JournalTable#CLOCK}. */
    private void journal(Second second) {
        journal.commit(journal.begin(JournalTable.CLOCK, second.unixMs)
                .number(rounded(second.timeS, 1e3))
                .word(loop.state().toString())
                .word(second.verdict.quality())
                .number(rounded(second.readingS * 1e9, 1e4))
                .word(second.isUsed ? "true" : "false")
                .number(rounded(loop.offsetS() * 1e9, 1e3))
                .number(rounded(loop.uncertaintyS() * 1e9, 1e2))
                .number(rounded(loop.frequency(), 1e17))
                .number(rounded(second.appliedSteer, 1e17))
                .number(rounded(loop.steeredS() * 1e9, 1e4))
                .number(rounded(relativity.rate(), 1e17)));
    }

    private static double rounded(double value, double perUnit) {
        return Math.rint(value * perUnit) / perUnit;
    }
}
