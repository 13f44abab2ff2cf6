package org.taud.service.telescope;

import java.util.List;
import org.taud.formats.json.JsonWriter;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.service.folder.DelayPlanner;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** Publishes {@code delay}: one interval's polynomials, with the troposphere as it is now. */
final class DelayMessage {
    private record Field(String name, DelayPolynomials.Term term, boolean needsAir) {}

    private static final List<Field> FIELDS = List.of(
            new Field("delay_us", DelayPolynomials.Term.DELAY_US, true),
            new Field("dry_us", DelayPolynomials.Term.DRY_US, true),
            new Field("wet_us", DelayPolynomials.Term.WET_US, true),
            new Field("vacuum_us", DelayPolynomials.Term.VACUUM_US, false),
            new Field("azimuth_deg", DelayPolynomials.Term.AZIMUTH_DEG, false),
            new Field("elevation_deg", DelayPolynomials.Term.ELEVATION_DEG, false));

    private final Sky sky;
    private final LiveTopic topic;
    private final Verdict verdict = new Verdict();
    private final double[] coefficients = new double[DelayPolynomials.ORDER + 1];

    DelayMessage(Sky sky, LiveTopic topic) {
        this.sky = sky;
        this.topic = topic;
    }

    void publish(DelayPlanner.Plan plan, long startMs, DelayPolynomials polynomials, Moment now) {
        verdict.set(sky.verdict);
        if (!verdict.isStale()) {
            polynomials.setAir((RadioTroposphere) sky.model);
        }
        judge(polynomials);
        JsonWriter json = verdict.write(topic.begin().time("time", now.unixMs()))
                .time("valid_until", startMs + 1000L * DelayPolynomials.INTERVAL_S)
                .text("target", plan.target())
                .text("file", plan.file())
                .text("eop_file", plan.eopFile())
                .text("mapping", sky.model.mapping().toString())
                .decimal("fit_error_ps", 1e12 * polynomials.fitErrorS(), 3)
                .decimal("eop_error_ps", 1e12 * polynomials.doubt().eopS(), 1)
                .decimal("ephemeris_error_ps", 1e12 * polynomials.doubt().ephemerisS(), 1)
                .time("start", startMs)
                .integer("interval_s", DelayPolynomials.INTERVAL_S);
        for (int i = 0; i < FIELDS.size(); i++) {
            write(json, FIELDS.get(i), polynomials);
        }
        topic.publish();
    }

    /** What has not gone out yet never will. */
    void withdraw() {
        topic.withdraw();
    }

    private void judge(DelayPolynomials polynomials) {
        double lowestDeg = polynomials.lowestElevationDeg();
        String caveat =
                lowestDeg < 0 ? "the target is below the horizon" : Slant.extrapolation(sky.model.mapping(), lowestDeg);
        if (caveat != null) {
            verdict.suspect(caveat);
        }
        verdict.suspectIf(!polynomials.fits(), "the polynomial strays from the model by over 1 ps");
        verdict.suspectIf(
                polynomials.doubt().isOfEop(), "UT1 is predicted far ahead, and may cost over 1 ns: renew finals2000A");
        verdict.suspectIf(
                polynomials.doubt().isOfEphemeris(),
                "the analytic Earth limits this orbit: add the ephemeris that it was made with");
    }

    private void write(JsonWriter json, Field field, DelayPolynomials polynomials) {
        if (field.needsAir && verdict.isStale()) {
            json.unknown(field.name);
            return;
        }
        json.beginArray(field.name);
        for (double coefficient : polynomials.coefficients(field.term, coefficients)) {
            json.preciseElement(coefficient);
        }
        json.endArray();
    }
}
