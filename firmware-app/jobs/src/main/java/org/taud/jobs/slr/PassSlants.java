package org.taud.jobs.slr;

import org.taud.formats.Line;
import org.taud.formats.ilrs.CrdAnnotator;
import org.taud.formats.ilrs.CrdPass;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;

/** Gives the slant delays of one pass, in the directions that a prediction gives. */
final class PassSlants implements CrdAnnotator.Slants {
    private final CrdPass pass;
    private final Ephemeris ephemeris;
    private final Predictor predictor;
    private final PassTroposphere troposphere;
    private final WarningCounts warnings;

    PassSlants(CrdPass pass, Ephemeris ephemeris, Site site, PassTroposphere troposphere, WarningCounts warnings) {
        this.pass = pass;
        this.ephemeris = ephemeris;
        this.troposphere = troposphere;
        this.warnings = warnings;
        predictor = Predictor.inVacuum(ephemeris, site, 0);
    }

    @Override
    public double slantM(Utc firing, String configuration, Line line) {
        if (!ephemeris.covers(firing.mjd(), firing.secondOfDay())
                || !Quantity.ELEVATION_DEG.allows(
                        predictor.fire(firing.mjd(), firing.secondOfDay()).elevationDeg())) {
            warnings.count("no record 12, since the CPF does not have the target above the horizon then");
            return Double.NaN;
        }
        Colour colour = troposphere.colour(pass.wavelengthNm(configuration, line), troposphere.weatherAt(firing));
        warnings.countFor(colour.troposphere(), colour.products(), predictor.elevationDeg());
        return colour.troposphere().slantM(predictor.azimuthDeg(), predictor.elevationDeg());
    }
}
