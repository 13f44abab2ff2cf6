package org.taud.service.topic;

import java.util.ArrayList;
import java.util.List;
import org.taud.service.message.Measurement;
import org.taud.service.message.Quality;
import org.taud.service.message.WithQuality;
import org.taud.service.message.schema.PayloadWriter;

/**
 * Collects a value's {@code quality} and {@code reasons}. The reasons are texts that are made at the start, so nothing
 * allocates.
 */
public final class QualityFlag {
    private final List<String> reasons = new ArrayList<>(16);
    private boolean stale;

    public QualityFlag clear() {
        reasons.clear();
        stale = false;
        return this;
    }

    public QualityFlag set(QualityFlag other) {
        return clear().add(other);
    }

    public QualityFlag add(QualityFlag other) {
        stale |= other.stale;
        for (int i = 0; i < other.reasons.size(); i++) {
            suspect(other.reasons.get(i));
        }
        return this;
    }

    /** Marks the value as usable, although a check has failed. */
    public void suspect(String reason) {
        if (!reasons.contains(reason)) {
            reasons.add(reason);
        }
    }

    public void suspectIf(boolean failed, String reason) {
        if (failed) {
            suspect(reason);
        }
    }

    /** Marks the value as having no fresh data. */
    public void stale(String reason) {
        reasons.add(reason);
        stale = true;
    }

    public boolean isStale() {
        return stale;
    }

    public boolean isOk() {
        return reasons.isEmpty();
    }

    public Quality level() {
        return stale ? Quality.STALE : isOk() ? Quality.OK : Quality.SUSPECT;
    }

    /** Returns the level as it is written in topics and tables. */
    public String word() {
        return WithQuality.QUALITY.word(level());
    }

    public List<String> reasons() {
        return List.copyOf(reasons);
    }

    public <T extends WithQuality> PayloadWriter<T> write(PayloadWriter<T> out) {
        return out.put(WithQuality.QUALITY, level()).put(WithQuality.REASONS, reasons);
    }

    /** Writes the fields with which a live value begins. */
    public <T extends Measurement> PayloadWriter<T> write(PayloadWriter<T> out, long unixMs, long validUntilMs) {
        return write(out.put(Measurement.TIME, unixMs)).put(Measurement.VALID_UNTIL, validUntilMs);
    }
}
