package org.taud.service.timing;

import org.taud.models.clock.ClockLoop;
import org.taud.service.config.Config;
import org.taud.service.journal.Journal;
import org.taud.service.journal.JournalTable;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Publishes {@code clock}, and writes the same second into the journal. */
final class ClockReport {
    private static final long VALID_MS = 5000;

    /** The results of one second. It is reused. */
    static final class Second {
        final QualityFlag quality = new QualityFlag();

        /** The time on the loop's own scale. */
        double timeS;

        long unixMs;

        /** The clock minus the reference, as measured. It is NaN without a reading. */
        double readingS;

        boolean isUsed;
        double steer;
        double appliedSteer;
    }

    private final ClockLoop loop;
    private final Relativity relativity;
    private final ClockMessage.Mode mode;
    private final ClockMessage.Source source;
    private final LiveTopic<ClockMessage> topic;
    private final Journal journal;

    ClockReport(
            Config.Clock config,
            ClockLoop loop,
            Relativity relativity,
            LiveTopic<ClockMessage> topic,
            Journal journal) {
        this.loop = loop;
        this.relativity = relativity;
        this.topic = topic;
        this.journal = journal;
        mode = config.mode() == Config.Mode.STEER ? ClockMessage.Mode.STEER : ClockMessage.Mode.MONITOR;
        source = config.isOfComputer() ? ClockMessage.Source.COMPUTER : ClockMessage.Source.OSCILLATOR;
    }

    void publish(Second second, Moment now) {
        PayloadWriter<ClockMessage> out = second.quality
                .write(topic.begin(), second.unixMs, now.unixMs() + VALID_MS)
                .put(ClockMessage.STATE, loop.state())
                .put(ClockMessage.MODE, mode)
                .put(ClockMessage.SOURCE, source)
                .put(ClockMessage.OFFSET_NS, loop.offsetS() * 1e9)
                .put(ClockMessage.UNCERTAINTY_NS, loop.uncertaintyS() * 1e9)
                .put(ClockMessage.FREQUENCY, loop.frequency())
                .put(ClockMessage.FREE_FREQUENCY, loop.freeFrequency())
                .put(ClockMessage.FREQUENCY_UNCERTAINTY, loop.frequencyUncertainty())
                .put(ClockMessage.STEER, second.steer)
                .put(ClockMessage.APPLIED_STEER, second.appliedSteer);
        relativity.write(out, now);
        topic.publish();
        if (!Double.isNaN(second.readingS) || !Double.isNaN(loop.offsetS())) {
            journal(second);
        }
    }

    /** The cells are in the order of {@link JournalTable#CLOCK}. */
    private void journal(Second second) {
        journal.commit(journal.begin(JournalTable.CLOCK, second.unixMs)
                .number(rounded(second.timeS, 1e3))
                .word(loop.state().toString())
                .word(second.quality.word())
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
