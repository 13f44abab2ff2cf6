package org.taud.service.telescope;

import org.jspecify.annotations.Nullable;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Request;

/** Tracks the target that was last requested, while files come and go in its folder. */
interface Tracker {
    String SUPERSEDED = "a later request took its place";

    /** Returns the target, or null if nothing is being published for one. */
    @Nullable
    String target();

    /**
     * Starts tracking, or stops if the target is null. There must be room for one reply. A refused request leaves the
     * present target as it is.
     */
    void track(Request request, @Nullable String target, Moment now);

    void tick(Moment now);
}
