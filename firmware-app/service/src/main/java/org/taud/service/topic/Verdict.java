package org.taud.service.topic;

import java.util.ArrayList;
import java.util.List;
import org.taud.formats.json.JsonWriter;

/** A measurement's {@code quality} and {@code reasons}. Reasons are texts made at the start, so none allocates. */
public final class Verdict {
    private final List<String> reasons = new ArrayList<>(16);
    private boolean stale;

    public Verdict clear() {
        reasons.clear();
        stale = false;
        return this;
    }

    public Verdict set(Verdict other) {
        return clear().add(other);
    }

    public Verdict add(Verdict other) {
        stale |= other.stale;
        for (int i = 0; i < other.reasons.size(); i++) {
            suspect(other.reasons.get(i));
        }
        return this;
    }

    /** Usable, but a check failed. */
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

    /** No fresh data. */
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

    public String quality() {
        return stale ? "stale" : isOk() ? "ok" : "suspect";
    }

    public List<String> reasons() {
        return List.copyOf(reasons);
    }

    public JsonWriter write(JsonWriter json) {
        json.text("quality", quality()).beginArray("reasons");
        for (int i = 0; i < reasons.size(); i++) {
            json.element(reasons.get(i));
        }
        return json.endArray();
    }
}
