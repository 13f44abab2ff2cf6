package org.taud.service.telescope;

import java.util.List;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.models.vlbi.DelayPolynomials.Term;
import org.taud.service.folder.DelayPlanner;
import org.taud.service.message.DelayMessage;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Publishes {@code delay}: one interval's polynomials, with the troposphere as it is now. */
final class DelayReport {
    private record Polynomial(NumberArrayField<DelayMessage> field, Term term, boolean needsWeather) {}

    private static final List<Polynomial> POLYNOMIALS = List.of(
            new Polynomial(DelayMessage.DELAY_US, Term.DELAY_US, true),
            new Polynomial(DelayMessage.DRY_US, Term.DRY_US, true),
            new Polynomial(DelayMessage.WET_US, Term.WET_US, true),
            new Polynomial(DelayMessage.VACUUM_US, Term.VACUUM_US, false),
            new Polynomial(DelayMessage.AZIMUTH_DEG, Term.AZIMUTH_DEG, false),
            new Polynomial(DelayMessage.ELEVATION_DEG, Term.ELEVATION_DEG, false));

    private final LocalTroposphere troposphere;
    private final LiveTopic<DelayMessage> topic;
    private final QualityFlag quality = new QualityFlag();
    private final double[] coefficients = new double[DelayPolynomials.ORDER + 1];

    DelayReport(LocalTroposphere troposphere, LiveTopic<DelayMessage> topic) {
        this.troposphere = troposphere;
        this.topic = topic;
    }

    void publish(DelayPlanner.Plan plan, long startMs, DelayPolynomials polynomials, Moment now) {
        quality.set(troposphere.quality);
        if (!quality.isStale()) {
            polynomials.setAir((RadioTroposphere) troposphere.model);
        }
        check(polynomials);
        PayloadWriter<DelayMessage> out = quality.write(
                        topic.begin(), now.unixMs(), startMs + 1000L * DelayPolynomials.INTERVAL_S)
                .put(DelayMessage.TARGET, plan.target())
                .put(DelayMessage.FILE, plan.file())
                .put(DelayMessage.EOP_FILE, plan.eopFile())
                .put(DelayMessage.MAPPING, troposphere.model.mapping())
                .put(DelayMessage.FIT_ERROR_PS, 1e12 * polynomials.fitErrorS())
                .put(DelayMessage.EOP_ERROR_PS, 1e12 * polynomials.doubt().eopS())
                .put(DelayMessage.EPHEMERIS_ERROR_PS, 1e12 * polynomials.doubt().ephemerisS())
                .put(DelayMessage.START, startMs)
                .put(DelayMessage.INTERVAL_S, DelayPolynomials.INTERVAL_S);
        for (int i = 0; i < POLYNOMIALS.size(); i++) {
            write(out, POLYNOMIALS.get(i), polynomials);
        }
        topic.publish();
    }

    /** Makes sure that a message which has not gone out yet never does. */
    void withdraw() {
        topic.withdraw();
    }

    private void check(DelayPolynomials polynomials) {
        double lowestDeg = polynomials.lowestElevationDeg();
        String caveat = lowestDeg < 0
                ? "the target is below the horizon"
                : Slant.extrapolation(troposphere.model.mapping(), lowestDeg);
        if (caveat != null) {
            quality.suspect(caveat);
        }
        quality.suspectIf(!polynomials.fits(), "the polynomial strays from the model by over 1 ps");
        quality.suspectIf(
                polynomials.doubt().isOfEop(), "UT1 is predicted far ahead, and may cost over 1 ns: renew finals2000A");
        quality.suspectIf(
                polynomials.doubt().isOfEphemeris(),
                "the analytic Earth limits this orbit: add the ephemeris that it was made with");
    }

    private void write(PayloadWriter<DelayMessage> out, Polynomial polynomial, DelayPolynomials polynomials) {
        if (polynomial.needsWeather && quality.isStale()) {
            out.putNull(polynomial.field);
        } else {
            out.put(polynomial.field, polynomials.coefficients(polynomial.term, coefficients), coefficients.length);
        }
    }
}
