package org.taud.service.timing;

import java.util.List;
import java.util.stream.IntStream;
import org.taud.formats.json.JsonWriter;
import org.taud.models.stability.Deviations;
import org.taud.models.stability.PhaseHistory;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** Publishes {@code clock/stability}: the deviations of all readings in lock since the start, in fixed memory. */
final class LiveStability {
    private static final int OCTAVES = 16;
    private static final int LONGEST_TAU_S = 1 << (OCTAVES - 1);
    private static final double EVERY_S = 5;
    private static final double FRESH_S = 10;
    private static final long VALID_MS = 15_000;

    /** Of whole averaging times. With fewer, a deviation is off by half or more. */
    private static final int MIN_SPANS = 2;

    private final LiveTopic topic;
    private final PhaseHistory history = new PhaseHistory(LONGEST_TAU_S);
    private final List<Deviations> taus = IntStream.range(0, OCTAVES)
            .mapToObj(octave -> new Deviations(1 << octave, 1))
            .toList();
    private final Verdict verdict = new Verdict();
    private final Age readingAge = new Age();
    private final Age publishedAge = new Age();
    private double lastSecond = Double.NaN;
    private double lastPhaseS;
    private long sinceNs;

    LiveStability(LiveTopic topic) {
        this.topic = topic;
    }

    /** A reading that the loop has used, on its scale of whole seconds. */
    void take(double second, double readingS, Moment now) {
        long missing = Math.round(second - lastSecond) - 1;
        if (Double.isNaN(lastSecond) || missing > 3L * LONGEST_TAU_S) {
            history.breakPhase();
        } else {
            for (long i = 0; i < missing; i++) {
                add(Double.NaN);
            }
        }
        // A reading is modulo one second.
        lastPhaseS = readingS - Math.rint(readingS - lastPhaseS);
        add(lastPhaseS);
        lastSecond = second;
        sinceNs = readingAge.hasHappened() ? sinceNs : now.ns();
        readingAge.mark(now.ns());
    }

    /** The clock is being acquired, and may be stepped. */
    void breakPhase() {
        lastSecond = Double.NaN;
    }

    void tick(Moment now) {
        if (publishedAge.isWithin(EVERY_S, now)) {
            return;
        }
        publishedAge.mark(now.ns());
        boolean isFresh = readingAge.isWithin(FRESH_S, now);
        verdict.clear();
        if (!isFresh) {
            verdict.stale("the clock is not locked: no terms are being added");
        }
        JsonWriter json =
                verdict.write(topic.begin().time("time", now.unixMs())).time("valid_until", now.unixMs() + VALID_MS);
        (readingAge.hasHappened() ? json.time("since", now.unixMsAt(sinceNs)) : json.unknown("since"))
                .beginArray("tau_s");
        int shown = 0;
        for (; shown < OCTAVES && taus.get(shown).terms(Deviations.Kind.OADEV) >= (long) MIN_SPANS << shown; shown++) {
            json.element(taus.get(shown).tauS(), 0);
        }
        write(json.endArray(), "oadev", Deviations.Kind.OADEV, shown);
        write(json, "tdev", Deviations.Kind.TDEV, shown);
        json.beginArray("terms");
        for (int i = 0; i < shown; i++) {
            json.element((double) taus.get(i).terms(Deviations.Kind.OADEV), 0);
        }
        json.endArray();
        topic.publish();
    }

    private void write(JsonWriter json, String name, Deviations.Kind kind, int shown) {
        json.beginArray(name);
        for (int i = 0; i < shown; i++) {
            json.scientificElement(taus.get(i).of(kind));
        }
        json.endArray();
    }

    private void add(double phaseS) {
        history.add(phaseS);
        for (int i = 0; i < OCTAVES; i++) {
            taus.get(i).update(history);
        }
    }
}
