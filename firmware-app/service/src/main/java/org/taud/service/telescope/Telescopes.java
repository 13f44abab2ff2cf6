package org.taud.service.telescope;

import java.util.List;
import org.taud.service.config.Config;
import org.taud.service.folder.Folders;
import org.taud.service.message.PointingMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.TrackMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.QualityFlag;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;
import org.taud.service.weather.Conditions;

/** A station's telescopes, and the requests that are addressed to them. */
public final class Telescopes {
    private final List<Telescope> all;

    public Telescopes(
            Config config, Conditions conditions, QualityFlag date, Folders folders, Outbox outbox, Replies replies) {
        all = config.telescopes().stream()
                .map(telescope -> new Telescope(telescope, conditions, date, folders, outbox, replies))
                .toList();
    }

    /** Call it whenever the conditions have changed. */
    public void update(Moment now) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).update(now);
        }
    }

    /** Call it when the date has jumped, or its quality has changed. */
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

    public void point(Request request, PointingMessage.Body pointing, Moment now) {
        all.get(request.telescope()).point(request, pointing, now);
    }

    public void track(Request request, TrackMessage.Body track, Moment now) {
        all.get(request.telescope()).track(request, track.target(), now);
    }

    public void writeStatus(PayloadWriter<PayloadWriter.Entries<StatusMessage.TelescopeStatus>> entries) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).writeStatus(entries);
        }
        entries.end();
    }
}
