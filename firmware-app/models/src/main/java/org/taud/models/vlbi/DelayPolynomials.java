package org.taud.models.vlbi;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taud.models.Light;
import org.taud.models.math.Polynomial;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.RadioTroposphere;

/**
 * A station's delay model over one interval, as polynomials with the signs of DiFX's {@code .im} files. Their argument
 * is the seconds since the start, at the geocentre. The geometry is slow to compute, and is computed once; adding the
 * troposphere allocates nothing. Not thread-safe.
 */
public final class DelayPolynomials {
    /** The degree of each polynomial. */
    public static final int ORDER = 5;

    /** The seconds that the polynomials cover. */
    public static final int INTERVAL_S = 120;

    /** The mapping functions fail at the horizon. */
    private static final double MIN_ELEVATION_DEG = 1;

    /**
     * These are six evenly spaced nodes, and then the time at which a polynomial through them has its largest error.
     */
    private static final double[] SAMPLES_S = {0, 24, 48, 72, 96, 120, 8};

    private static final int CHECK = ORDER + 1;
    private static final double MAX_FIT_ERROR_S = 1e-12;

    /** The quantity that a polynomial gives. */
    public enum Term {
        /**
         * The arrival at the geocentre minus that at the station in µs, with the troposphere. It is positive above the
         * horizon.
         */
        DELAY_US,

        /** The hydrostatic slant delay with the gradients, in µs and positive. */
        DRY_US,

        /** The wet slant delay, in µs and positive. */
        WET_US,

        /**
         * The arrival at the geocentre minus that at the station in µs, in vacuum. It is the sum of the three above.
         */
        VACUUM_US,

        /** Degrees from north through east. It is continuous over the interval, and so may leave 0° to 360°. */
        AZIMUTH_DEG,

        /** Degrees above the horizon, with aberration and without refraction. */
        ELEVATION_DEG,

        /** The geocentre minus the station in metres, towards the east on the ICRF's sky. */
        U_M,

        /** The geocentre minus the station in metres, towards the north on the ICRF's sky. */
        V_M,

        /**
         * The path's length to the station minus that to the geocentre in metres, which is -c times the vacuum delay.
         */
        W_M
    }

    private final Map<Term, double[]> samples = new EnumMap<>(Term.class);
    private final Polynomial fit = new Polynomial(ORDER + 1);
    private final Doubt doubt;
    private final double lowestElevationDeg;

    /**
     * Computes the geometry. The terms that depend on the troposphere are NaN until {@link #setAir} is called.
     *
     * @param model the model to sample
     * @param start the beginning of the interval, as a time of arrival at the geocentre
     * @param antenna the station
     * @param source what it observes
     * @throws NotCoveredException if a table of the model or the source does not cover the interval
     */
    public DelayPolynomials(DelayModel model, Utc start, Antenna antenna, RadioSource source) {
        List<GeocentricDelay> delays = Arrays.stream(SAMPLES_S)
                .mapToObj(seconds -> model.fromGeocentre(Epoch.of(start).plus(seconds), antenna, source))
                .toList();
        for (Term term : Term.values()) {
            samples.put(
                    term,
                    delays.stream().mapToDouble(delay -> inVacuum(term, delay)).toArray());
        }
        double[] azimuthsDeg = samplesOf(Term.AZIMUTH_DEG);
        for (int i = 1; i < azimuthsDeg.length; i++) {
            double beforeDeg = azimuthsDeg[i == CHECK ? 0 : i - 1];
            azimuthsDeg[i] = beforeDeg + Math.IEEEremainder(azimuthsDeg[i] - beforeDeg, 360);
        }
        doubt = delays.get(ORDER).doubt();
        lowestElevationDeg = Arrays.stream(samplesOf(Term.ELEVATION_DEG)).min().orElseThrow();
    }

    /**
     * Adds the troposphere, in place of any that was set before. Below 1° its delays keep their value at 1°.
     *
     * @param air the troposphere above this station, with its weather set
     */
    public void setAir(RadioTroposphere air) {
        for (int i = 0; i < SAMPLES_S.length; i++) {
            double elevationDeg = Math.max(MIN_ELEVATION_DEG, samplesOf(Term.ELEVATION_DEG)[i]);
            double airUs = 1e6 * air.slantM(samplesOf(Term.AZIMUTH_DEG)[i] % 360, elevationDeg) / Light.M_PER_S;
            double wetUs = 1e6 * air.zwdM() * air.wetMapping(elevationDeg) / Light.M_PER_S;
            samplesOf(Term.DELAY_US)[i] = samplesOf(Term.VACUUM_US)[i] - airUs;
            samplesOf(Term.DRY_US)[i] = airUs - wetUs;
            samplesOf(Term.WET_US)[i] = wetUs;
        }
    }

    /**
     * Writes one polynomial's coefficients, from the constant up. That of power k is in the term's unit per second^k.
     *
     * @param term the quantity
     * @param into an array of at least {@link #ORDER} + 1 elements
     * @return that array
     */
    public double[] coefficients(Term term, double[] into) {
        fitted(term).expand(into);
        return into;
    }

    /**
     * {@return about the largest difference between the delay's polynomial and the model, in seconds} Until the
     * troposphere is set, it is that of the vacuum delay.
     */
    public double fitErrorS() {
        Term term = Double.isNaN(samplesOf(Term.DELAY_US)[0]) ? Term.VACUUM_US : Term.DELAY_US;
        return 1e-6 * Math.abs(fitted(term).value(SAMPLES_S[CHECK]) - samplesOf(term)[CHECK]);
    }

    /** {@return whether {@link #fitErrorS} is at most 1 ps} It may not be for a low orbit, or across a manoeuvre. */
    public boolean fits() {
        return fitErrorS() <= MAX_FIT_ERROR_S;
    }

    /** {@return the lowest elevation that was sampled in the interval, from -90° to 90°} */
    public double lowestElevationDeg() {
        return lowestElevationDeg;
    }

    /** {@return the delay's uncertainty from UT1 and from the Earth's ephemeris, at the end of the interval} */
    public Doubt doubt() {
        return doubt;
    }

    private static double inVacuum(Term term, GeocentricDelay delay) {
        return switch (term) {
            case DELAY_US, DRY_US, WET_US -> Double.NaN;
            case VACUUM_US -> -1e6 * delay.delayS();
            case AZIMUTH_DEG -> delay.azimuthDeg();
            case ELEVATION_DEG -> delay.elevationDeg();
            case U_M -> -delay.eastM();
            case V_M -> -delay.northM();
            case W_M -> Light.M_PER_S * delay.delayS();
        };
    }

    private Polynomial fitted(Term term) {
        fit.clear();
        for (int node = 0; node <= ORDER; node++) {
            fit.add(SAMPLES_S[node], samplesOf(term)[node]);
        }
        return fit;
    }

    private double[] samplesOf(Term term) {
        return Objects.requireNonNull(samples.get(term));
    }
}
