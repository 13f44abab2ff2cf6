package org.taud.models.internal.vlbi;

import java.util.Map;
import org.taud.models.internal.troposphere.StandardAtmosphere;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.SolarSystem;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.Mapping;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.models.vlbi.RadioSource;

/**
 * Fits the delay polynomials that a correlator reads, in the {@link StandardAtmosphere}, and keeps the worst error of
 * those fits. It uses the analytic ephemeris, with the solid tide and axis offsets. Not thread-safe.
 */
public final class CorrelatorModel {
    private final DelayModel model;
    private double worstFitErrorS;

    /**
     * Makes the model of one job.
     *
     * @param eop the Earth's orientation, which must cover every interval
     */
    public CorrelatorModel(EopTable eop) {
        model = new DelayModel(eop, new SolarSystem(Map.of()), false);
    }

    /**
     * Fits one interval of {@link DelayPolynomials#INTERVAL_S} seconds.
     *
     * @param start the start of the interval
     * @param antenna the station, whose delay is against the geocentre
     * @param source what the station observes
     * @return the polynomials, with the units and signs that {@link DelayPolynomials} states
     */
    public DelayPolynomials polynomials(Utc start, Antenna antenna, RadioSource source) {
        var polynomials = new DelayPolynomials(model, start, antenna, source);
        var air = new RadioTroposphere(antenna.site());
        StandardAtmosphere.at(antenna.site().heightM(), start.unixMs()).applyTo(air);
        polynomials.setAir(air);
        if (!polynomials.fits() && polynomials.lowestElevationDeg() >= Mapping.NMF.fittedFromDeg()) {
            worstFitErrorS = Math.max(worstFitErrorS, polynomials.fitErrorS());
        }
        return polynomials;
    }

    /**
     * Tells whether a polynomial failed to follow a source that was above the lowest elevation of the mapping function.
     *
     * @return the largest error of such a polynomial so far, in seconds, or 0 if there was none
     */
    public double worstFitErrorS() {
        return worstFitErrorS;
    }
}
