package org.taud.models.vlbi;

import java.util.Arrays;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.RadioTroposphere;

/** A station's delay model over one interval, with DiFX's signs. The argument is seconds since the start, at the geocentre. */
public final class DelayPolynomials {
    public static final int ORDER = 5;
    public static final int INTERVAL_S = 120;

    /** The mapping functions fail at the horizon. */
    private static final double LOWEST_DEG = 1;

    /** What a polynomial gives. */
    public enum Term {
        /** Geocentre minus station, with the atmosphere. */
        DELAY_US,
        DRY_US,
        WET_US,
        AZIMUTH_DEG,
        ELEVATION_DEG,
        /** With V and W: the geocentre minus the station, east, north and towards the source. */
        U_M,
        V_M,
        W_M
    }

    private final double[][] coefficients = new double[Term.values().length][ORDER + 1];

    /** Through six even samples. The troposphere must have its weather. */
    public DelayPolynomials(DelayModel model, Utc start, Antenna antenna, RadioSource source, RadioTroposphere air) {
        var fit = new HermiteInterpolator();
        double azimuthDeg = 180;
        for (int node = 0; node <= ORDER; node++) {
            double seconds = (double) node * INTERVAL_S / ORDER;
            GeocentricDelay now = model.fromGeocentre(Epoch.of(start).plus(seconds), antenna, source);
            azimuthDeg += Math.IEEEremainder(now.azimuthDeg() - azimuthDeg, 360);
            double elevationDeg = Math.max(LOWEST_DEG, now.elevationDeg());
            double airS = air.slantM(now.azimuthDeg(), elevationDeg) / Sky.C;
            double wetS = air.zwdM() * air.wetMapping(elevationDeg) / Sky.C;
            fit.addSamplePoint(seconds, new double[] {
                -1e6 * (now.delayS() + airS),
                1e6 * (airS - wetS),
                1e6 * wetS,
                azimuthDeg,
                now.elevationDeg(),
                -now.eastM(),
                -now.northM(),
                Sky.C * now.delayS()
            });
        }
        PolynomialFunction[] polynomials = fit.getPolynomials();
        Arrays.setAll(coefficients, term -> Arrays.copyOf(polynomials[term].getCoefficients(), ORDER + 1));
    }

    /** From the constant up. */
    @SuppressWarnings("EnumOrdinal") // the samples are in the terms' order
    public double[] coefficients(Term term) {
        return coefficients[term.ordinal()].clone();
    }
}
