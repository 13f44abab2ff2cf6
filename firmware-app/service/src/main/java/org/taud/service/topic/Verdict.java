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
        clear().stale = other.stale;
        for (int i = 0; i < other.reasons.size(); i++) {
            reasons.add(other.reasons.get(i));
        }
        return this;
    }

    /** Usable, but a check failed. */
    public void suspect(String reason) {
        reasons.add(reason);
    }

    /** No fresh data. */
    public void stale(String reason) {
        reasons.add(reason);
        stale = true;
    }

    public boolean isStale() {
        return stale;
    }

    public JsonWriter write(JsonWriter json) {
        json.text("quality", stale ? "stale" : reasons.isEmpty() ? "ok" : "suspect")
                .beginArray("reasons");
        for (int i = 0; i < reasons.size(); i++) {
            json.element(reasons.get(i));
        }
        return json.endArray();
    }
}
