package org.taud.service.timing;

import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.stability.Deviations;
import org.taud.models.stability.PhaseHistory;
import org.taud.service.message.StabilityMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Publishes {@code clock/stability}: the deviations of all readings in lock since the start, in fixed memory. */
final class LiveStability {
    private static final int OCTAVES = 16;
    private static final int MAX_TAU_S = 1 << (OCTAVES - 1);
    private static final double EVERY_S = 5;
    private static final double FRESH_S = 10;
    private static final long VALID_MS = 15_000;

    /** The terms must span this many whole averaging times. With fewer, a deviation is off by half or more. */
    private static final int MIN_SPANS = 2;

    private final LiveTopic<StabilityMessage> topic;
    private final PhaseHistory history = new PhaseHistory(MAX_TAU_S);
    private final List<Deviations> taus = IntStream.range(0, OCTAVES)
            .mapToObj(octave -> new Deviations(1 << octave, 1))
            .toList();
    private final QualityFlag quality = new QualityFlag();
    private final Age readingAge = new Age();
    private final Age publishedAge = new Age();
    private final double[] tauS = new double[OCTAVES];
    private final double[] oadev = new double[OCTAVES];
    private final double[] tdev = new double[OCTAVES];
    private final double[] terms = new double[OCTAVES];
    private double lastSecond = Double.NaN;
    private double lastPhaseS;
    private long sinceNs;

    LiveStability(LiveTopic<StabilityMessage> topic) {
        this.topic = topic;
    }

    /** Adds a reading that the loop has used. Its time is on the loop's scale of whole seconds. */
    void add(double second, double readingS, Moment now) {
        long missing = Math.round(second - lastSecond) - 1;
        if (Double.isNaN(lastSecond) || missing > 3L * MAX_TAU_S) {
            history.breakPhase();
        } else {
            for (long i = 0; i < missing; i++) {
                addPhase(Double.NaN);
            }
        }
        // A reading is modulo one second.
        lastPhaseS = readingS - Math.rint(readingS - lastPhaseS);
        addPhase(lastPhaseS);
        lastSecond = second;
        sinceNs = readingAge.hasHappened() ? sinceNs : now.ns();
        readingAge.mark(now.ns());
    }

    /** Is called while the clock is being acquired, since it may then be stepped. */
    void breakPhase() {
        lastSecond = Double.NaN;
    }

    void tick(Moment now) {
        if (publishedAge.isWithin(EVERY_S, now)) {
            return;
        }
        publishedAge.mark(now.ns());
        boolean isFresh = readingAge.isWithin(FRESH_S, now);
        quality.clear();
        if (!isFresh) {
            quality.stale("the clock is not locked: no terms are being added");
        }
        PayloadWriter<StabilityMessage> out = quality.write(topic.begin(), now.unixMs(), now.unixMs() + VALID_MS);
        if (readingAge.hasHappened()) {
            out.put(StabilityMessage.SINCE, now.unixMsAt(sinceNs));
        } else {
            out.putNull(StabilityMessage.SINCE);
        }
        int count = computeDeviations();
        out.put(StabilityMessage.TAU_S, tauS, count)
                .put(StabilityMessage.OADEV, oadev, count)
                .put(StabilityMessage.TDEV, tdev, count)
                .put(StabilityMessage.TERMS, terms, count);
        topic.publish();
    }

    /** Fills the arrays, and returns how many averaging times have enough terms to be published. */
    private int computeDeviations() {
        int octave = 0;
        for (;
                octave < OCTAVES && taus.get(octave).terms(Deviations.Kind.OADEV) >= (long) MIN_SPANS << octave;
                octave++) {
            Deviations deviations = taus.get(octave);
            tauS[octave] = deviations.tauS();
            oadev[octave] = deviations.of(Deviations.Kind.OADEV);
            tdev[octave] = deviations.of(Deviations.Kind.TDEV);
            terms[octave] = (double) deviations.terms(Deviations.Kind.OADEV);
        }
        return octave;
    }

    private void addPhase(double phaseS) {
        history.add(phaseS);
        for (int i = 0; i < OCTAVES; i++) {
            taus.get(i).update(history);
        }
    }
}
