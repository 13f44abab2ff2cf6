package org.taud.models.internal.ranging;

import org.taud.models.geodesy.Site;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;

/**
 * Compares the flight times that one station measured with an ephemeris. The computed range is the geometric range of
 * {@link Predictor}, less the centre of mass offset, plus the relativistic delay if that is asked for. The station is
 * fixed in the Earth-fixed frame of the ephemeris: no tide moves it. Not thread-safe.
 */
public final class ResidualModel {
    /** The range rate serves only to fit a time bias, so a backward difference over this step is accurate enough. */
    private static final double RATE_STEP_S = 0.01;

    private final Ephemeris ephemeris;
    private final Predictor predictor;
    private final double centreOfMassM;
    private final boolean withRelativity;

    /**
     * Makes the model for one station and one target.
     *
     * @param ephemeris the target's Earth-fixed positions
     * @param station where the telescope's axes meet
     * @param centreOfMassM how much nearer the point that the ranges refer to is than the point that the ephemeris
     *     follows; negative if the ranges refer to the centre of mass and the ephemeris follows the reflectors
     * @param withRelativity whether the computed range includes the delay of the IERS Conventions (2010), eq. 11.17
     */
    public ResidualModel(Ephemeris ephemeris, Site station, double centreOfMassM, boolean withRelativity) {
        this.ephemeris = ephemeris;
        this.centreOfMassM = centreOfMassM;
        this.withRelativity = withRelativity;
        predictor = Predictor.inVacuum(ephemeris, station, 0);
    }

    /**
     * Tells whether the ephemeris can be interpolated to its full accuracy.
     *
     * @param firing when the pulse left the station
     * @return whether there are five positions on either side of that time
     */
    public boolean covers(Utc firing) {
        return ephemeris.isCentredAt(firing.mjd(), firing.secondOfDay());
    }

    /**
     * Computes one residual without a troposphere.
     *
     * @param firing when the pulse left the station, at a time that the model {@linkplain #covers covers}
     * @param flightTimeS the measured time there and back, without the station's system delay
     * @return the residual, to which {@link RangeResidual#withTroposphere} adds the slant delay
     */
    public RangeResidual inVacuum(Utc firing, double flightTimeS) {
        double earlierM =
                predictor.fire(firing.mjd(), firing.secondOfDay() - RATE_STEP_S).rangeM();
        Predictor shot = predictor.fire(firing.mjd(), firing.secondOfDay());
        double computedM = shot.rangeM() - centreOfMassM + (withRelativity ? shot.relativityM() : 0);
        return new RangeResidual(
                shot.azimuthDeg(),
                shot.elevationDeg(),
                shot.rangeM(),
                (shot.rangeM() - earlierM) / RATE_STEP_S,
                Double.NaN,
                Predictor.oneWayM(flightTimeS) - computedM);
    }
}
