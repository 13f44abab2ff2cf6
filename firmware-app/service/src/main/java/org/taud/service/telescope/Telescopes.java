package org.taud.service.telescope;

import java.util.List;
import org.taud.formats.json.JsonWriter;
import org.taud.service.config.Config;
import org.taud.service.folder.Folders;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;
import org.taud.service.topic.Topics;
import org.taud.service.topic.Verdict;
import org.taud.service.weather.Conditions;

/** A station's telescopes, and the requests that are addressed to them. */
public final class Telescopes {
    private final List<Telescope> all;
    private final Replies replies;

    public Telescopes(
            Config config,
            Conditions conditions,
            Verdict date,
            Folders folders,
            Topics topics,
            Outbox outbox,
            Replies replies) {
        this.replies = replies;
        all = config.telescopes().stream()
                .map(telescope -> new Telescope(telescope, conditions, date, folders, topics, outbox, replies))
                .toList();
    }

    /** Call it whenever the conditions have changed. */
    public void update(Moment now) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).update(now);
        }
    }

    /** For a jump of the date, or a new verdict on it. */
    public void dateChanged(Moment now) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).dateChanged(now);
        }
    }

    public void tick(Moment now) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).tick(now);
        }
    }

    /** There must be room for one reply. */
    public void take(Request request, Moment now) {
        if (request.refusal != null) {
            replies.refuse(request, request.refusal, now);
        } else if (request.kind == Request.Kind.POINTING) {
            all.get(request.telescope).point(request, now);
        } else {
            all.get(request.telescope).track(request, now);
        }
    }

    public void writeStatus(JsonWriter json) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).writeStatus(json);
        }
    }
}
