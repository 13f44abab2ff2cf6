package org.taud.service.weather;

import org.taud.formats.json.JsonWriter;
import org.taud.models.Quantity;
import org.taud.models.troposphere.ContinuedFraction;
import org.taud.models.troposphere.Gradients;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.Config;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Pointing;
import org.taud.service.topic.RetainedTopic;
import org.taud.service.topic.Topics;
import org.taud.service.topic.Verdict;

/** Publishes one telescope's {@code troposphere}, and answers its pointings. */
final class Telescope {
    private static final int METRE_DECIMALS = 9;

    private final Troposphere model;
    private final RetainedTopic topic;
    private final String slantTopic;
    private final Verdict weatherVerdict = new Verdict();
    private final Verdict slantVerdict = new Verdict();
    private final Slant slant = new Slant();

    Telescope(Config.Telescope config, String noWeatherYet, Topics topics, Outbox outbox) {
        model = config.wavelengthNm().isPresent()
                ? new OpticalTroposphere(config.site(), config.wavelengthNm().getAsDouble())
                : new RadioTroposphere(config.site());
        topic = outbox.retained(topics.ofTelescope(config.name(), "troposphere"));
        slantTopic = topics.ofTelescope(config.name(), "slant");
        weatherVerdict.stale(noWeatherYet);
    }

    void update(Conditions conditions) {
        double pressureHpa = conditions.pressureHpaAt(model.site().heightM());
        weatherVerdict.set(conditions.verdict);
        if (Quantity.PRESSURE_HPA.allows(pressureHpa)) {
            model.setWeather(conditions.unixMs, pressureHpa, conditions.temperatureC, conditions.humidityPct);
        } else if (!weatherVerdict.isStale()) {
            weatherVerdict.stale("the pressure at this height is impossible");
        }
        JsonWriter json = weatherVerdict
                .write(topic.begin().time("time", conditions.unixMs))
                .time("valid_until", conditions.validUntilMs)
                .decimal("pressure_hpa", ifFresh(pressureHpa), 6)
                .decimal("height_m", model.site().heightM(), 4)
                .decimal("zenith_m", ifFresh(model.zenithM()), METRE_DECIMALS)
                .decimal("zhd_m", ifFresh(model.zhdM()), METRE_DECIMALS)
                .decimal("zwd_m", ifFresh(model.zwdM()), METRE_DECIMALS);
        writeMapping(json);
        writeGradients(json, model.gradients());
        topic.publish();
    }

    void answer(Pointing pointing, Outbox.Answer answer, Moment now) {
        if (weatherVerdict.isStale()) {
            slant.unknown();
        } else {
            slant.solve(model, pointing.azimuthDeg, pointing.elevationDeg, pointing.refracted);
        }
        slantVerdict.set(weatherVerdict);
        String caveat = slant.caveat();
        if (caveat != null) {
            slantVerdict.suspect(caveat);
        }
        JsonWriter json = slantVerdict.write(answer.begin(slantTopic).time("time", now.unixMs()));
        pointing.write(json)
                .decimal("slant_m", slant.delayM(), METRE_DECIMALS)
                .decimal("two_way_ps", Troposphere.twoWayPs(slant.delayM()), 5)
                .decimal("refraction_arcsec", slant.refractionArcsec(), 4)
                .decimal("geometric_elevation_deg", slant.geometricDeg(), 9);
    }

    private void writeMapping(JsonWriter json) {
        if (model instanceof OpticalTroposphere optical) {
            json.text("mapping", "fcula").decimal("wavelength_nm", optical.wavelengthNm(), 6);
            writeFraction(json, optical.mapping(), "a1", "a2", "a3");
        } else if (model instanceof RadioTroposphere radio) {
            json.text("mapping", "nmf");
            writeFraction(json, radio.hydrostaticMapping(), "ah", "bh", "ch");
            writeFraction(json, radio.wetMapping(), "aw", "bw", "cw");
        }
    }

    private void writeFraction(JsonWriter json, ContinuedFraction fraction, String a, String b, String c) {
        json.decimal(a, ifFresh(fraction.a()), 14)
                .decimal(b, ifFresh(fraction.b()), 14)
                .decimal(c, ifFresh(fraction.c()), 14);
    }

    private void writeGradients(JsonWriter json, Gradients gradients) {
        json.decimal("gn_mm", ifFresh(gradients.gnMm()), 6)
                .decimal("ge_mm", ifFresh(gradients.geMm()), 6)
                .decimal("gnn_mm", ifFresh(gradients.gnnMm()), 6)
                .decimal("gne_mm", ifFresh(gradients.gneMm()), 6)
                .decimal("gee_mm", ifFresh(gradients.geeMm()), 6);
    }

    private double ifFresh(double value) {
        return weatherVerdict.isStale() ? Double.NaN : value;
    }
}
