package org.taud.service.telescope;

import org.jspecify.annotations.Nullable;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Request;

/** Follows the target that {@code track} last named, through the files that come and go in its folder. */
interface Tracker {
    String SUPERSEDED = "a later request took its place";

    /** Null unless something is going out for it. */
    @Nullable
    String target();

    /** There must be room for one reply. A refused request leaves the present target as it is. */
    void take(Request request, Moment now);

    void tick(Moment now);
}
