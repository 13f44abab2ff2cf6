package org.taud.service.telescope;

import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.Config;
import org.taud.service.folder.Folders;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;
import org.taud.service.topic.Topics;
import org.taud.service.topic.Verdict;
import org.taud.service.weather.Conditions;

/** Answers one telescope's pointings, and passes its targets on to the tracker. */
final class Telescope {
    private final String name;
    private final Sky sky;
    private final @Nullable Tracker tracker;
    private final Replies replies;
    private final String slantTopic;
    private final Verdict verdict = new Verdict();
    private final Slant slant = new Slant();

    Telescope(
            Config.Telescope config,
            Conditions conditions,
            Verdict date,
            Folders folders,
            Topics topics,
            Outbox outbox,
            Replies replies) {
        name = config.name();
        this.replies = replies;
        slantTopic = topics.ofTelescope(name, "slant");
        sky = new Sky(
                config,
                conditions,
                date,
                folders.productsOf(name).orElse(null),
                outbox.retained(topics.ofTelescope(name, "troposphere")));
        tracker = folders.targetsOf(name)
                .<Tracker>map(targets -> new LaserTracker(
                        targets,
                        new PredictionTable(
                                config.laser().orElseThrow(),
                                sky,
                                outbox.passing(topics.ofTelescope(name, "prediction"))),
                        replies))
                .or(() -> folders.plannerOf(name)
                        .map(planner -> new RadioTracker(
                                planner, sky, () -> outbox.passing(topics.ofTelescope(name, "delay")), replies)))
                .orElse(null);
    }

    void update(Moment now) {
        sky.update(now);
    }

    void dateChanged(Moment now) {
        sky.renew(now);
    }

    void tick(Moment now) {
        sky.tick(now);
        if (tracker != null) {
            tracker.tick(now);
        }
    }

    void point(Request pointing, Moment now) {
        String refusal = Slant.refusal(pointing.azimuthDeg, pointing.elevationDeg, pointing.refracted);
        if (refusal != null) {
            replies.refuse(pointing, refusal, now);
            return;
        }
        if (sky.verdict.isStale()) {
            slant.unknown();
        } else {
            slant.solve(sky.model, pointing.azimuthDeg, pointing.elevationDeg, pointing.refracted);
        }
        verdict.set(sky.verdict);
        String caveat = slant.caveat();
        if (caveat != null) {
            verdict.suspect(caveat);
        }
        pointing.write(verdict.write(replies.begin(slantTopic).time("time", now.unixMs())))
                .decimal("slant_m", slant.delayM(), Sky.METRE_DECIMALS)
                .decimal("two_way_ps", Troposphere.twoWayPs(slant.delayM()), 5)
                .decimal("refraction_arcsec", slant.refractionArcsec(), 4)
                .decimal("geometric_elevation_deg", slant.geometricDeg(), 9)
                .text("mapping", sky.model.mapping().toString());
        replies.send();
    }

    void track(Request request, Moment now) {
        if (tracker != null) {
            tracker.take(request, now);
        } else if (request.target == null) {
            replies.countObeyed();
        } else {
            String files = sky.model instanceof RadioTroposphere ? "orbits, sources and finals2000A" : "CPF files";
            replies.refuse(request, name + " has no targets: set its targets_dir, and put " + files + " there", now);
        }
    }

    void writeStatus(JsonWriter json) {
        json.beginObject(name)
                .text("target", tracker == null ? null : tracker.target())
                .end();
    }
}
