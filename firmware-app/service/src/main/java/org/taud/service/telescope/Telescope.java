package org.taud.service.telescope;

import org.jspecify.annotations.Nullable;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.Config;
import org.taud.service.folder.Folders;
import org.taud.service.message.DelayMessage;
import org.taud.service.message.PointingMessage;
import org.taud.service.message.PredictionMessage;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.StatusMessage.TelescopeStatus;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.QualityFlag;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;
import org.taud.service.weather.Conditions;

/** Answers one telescope's pointings, and passes its targets on to the tracker. */
final class Telescope {
    private final String name;
    private final LocalTroposphere troposphere;
    private final @Nullable Tracker tracker;
    private final Replies replies;
    private final Replies.Address<SlantMessage> slants;
    private final QualityFlag quality = new QualityFlag();
    private final Slant slant = new Slant();

    Telescope(
            Config.Telescope config,
            Conditions conditions,
            QualityFlag date,
            Folders folders,
            Outbox outbox,
            Replies replies) {
        name = config.name();
        this.replies = replies;
        slants = replies.address(SlantMessage.TOPIC, name);
        troposphere = new LocalTroposphere(
                config,
                conditions,
                date,
                folders.productsOf(name).orElse(null),
                outbox.add(TroposphereMessage.TOPIC, name));
        tracker = folders.targetsOf(name)
                .<Tracker>map(targets -> new LaserTracker(
                        targets,
                        new PredictionTable(
                                config.laser().orElseThrow(), troposphere, outbox.add(PredictionMessage.TOPIC, name)),
                        replies))
                .or(() -> folders.plannerOf(name)
                        .map(planner -> new RadioTracker(
                                planner, troposphere, () -> outbox.add(DelayMessage.TOPIC, name), replies)))
                .orElse(null);
    }

    void update(Moment now) {
        troposphere.update(now);
    }

    void dateChanged(Moment now) {
        troposphere.republish(now);
    }

    void tick(Moment now) {
        troposphere.tick(now);
        if (tracker != null) {
            tracker.tick(now);
        }
    }

    void point(Request request, PointingMessage.Body pointing, Moment now) {
        String refusal = Slant.refusal(pointing.azimuthDeg(), pointing.elevationDeg(), pointing.isRefracted());
        if (refusal != null) {
            replies.refuse(request, refusal, now);
            return;
        }
        if (troposphere.quality.isStale()) {
            slant.unknown();
        } else {
            slant.solve(troposphere.model, pointing.azimuthDeg(), pointing.elevationDeg(), pointing.isRefracted());
        }
        quality.set(troposphere.quality);
        String caveat = slant.caveat();
        if (caveat != null) {
            quality.suspect(caveat);
        }
        PayloadWriter<SlantMessage> out = replies.begin(slants).put(SlantMessage.TIME, now.unixMs());
        quality.write(out);
        request.writeId(out);
        pointing.write(out);
        out.put(SlantMessage.SLANT_M, slant.delayM())
                .put(SlantMessage.TWO_WAY_PS, Troposphere.twoWayPs(slant.delayM()))
                .put(SlantMessage.REFRACTION_ARCSEC, slant.refractionArcsec())
                .put(SlantMessage.GEOMETRIC_ELEVATION_DEG, slant.geometricDeg())
                .put(SlantMessage.MAPPING, troposphere.model.mapping());
        replies.send();
    }

    void track(Request request, @Nullable String target, Moment now) {
        if (tracker != null) {
            tracker.track(request, target, now);
        } else if (target == null) {
            replies.countAccepted();
        } else {
            String files =
                    troposphere.model instanceof RadioTroposphere ? "orbits, sources and finals2000A" : "CPF files";
            replies.refuse(request, name + " has no targets: set its targets_dir, and put " + files + " there", now);
        }
    }

    void writeStatus(PayloadWriter<PayloadWriter.Entries<TelescopeStatus>> telescopes) {
        PayloadWriter.beginEntry(telescopes, name)
                .put(TelescopeStatus.TARGET, tracker == null ? null : tracker.target())
                .end();
    }
}
