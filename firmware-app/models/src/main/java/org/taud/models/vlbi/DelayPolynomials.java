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
 * A station's delay model over one interval, with DiFX's signs. The argument is seconds since the start, at the
 * geocentre. The geometry is slow to make, and is made once; giving it the air allocates nothing. Not thread-safe.
 */
public final class DelayPolynomials {
    public static final int ORDER = 5;
    public static final int INTERVAL_S = 120;

    /** The mapping functions fail at the horizon. */
    private static final double LOWEST_DEG = 1;

    /** Six even nodes, and the time at which a polynomial through them strays most. */
    private static final double[] SAMPLES_S = {0, 24, 48, 72, 96, 120, 8};

    private static final int CHECK = ORDER + 1;
    private static final double MAX_FIT_ERROR_S = 1e-12;

    /** What a polynomial gives. */
    public enum Term {
        /** Geocentre minus station, with the atmosphere. */
        DELAY_US,
        DRY_US,
        WET_US,
        /** Geocentre minus station in vacuum: the sum of those three. */
        VACUUM_US,
        AZIMUTH_DEG,
        ELEVATION_DEG,
        /** With V and W: the geocentre minus the station, east, north and towards the source. */
        U_M,
        V_M,
        W_M
    }

    private final Map<Term, double[]> samples = new EnumMap<>(Term.class);
    private final Polynomial fit = new Polynomial(ORDER + 1);
    private final Doubt doubt;
    private final double lowestElevationDeg;

    /**
     * The terms that depend on the air are NaN until it is set.
     *
     * @throws NotCoveredException if a table of the model or the source does not cover the interval
     */
    public DelayPolynomials(DelayModel model, Utc start, Antenna antenna, RadioSource source) {
        List<GeocentricDelay> views = Arrays.stream(SAMPLES_S)
                .mapToObj(seconds -> model.fromGeocentre(Epoch.of(start).plus(seconds), antenna, source))
                .toList();
        for (Term term : Term.values()) {
            samples.put(
                    term,
                    views.stream().mapToDouble(view -> inVacuum(term, view)).toArray());
        }
        double[] azimuthsDeg = samplesOf(Term.AZIMUTH_DEG);
        for (int i = 1; i < azimuthsDeg.length; i++) {
            double beforeDeg = azimuthsDeg[i == CHECK ? 0 : i - 1];
            azimuthsDeg[i] = beforeDeg + Math.IEEEremainder(azimuthsDeg[i] - beforeDeg, 360);
        }
        doubt = views.get(ORDER).doubt();
        lowestElevationDeg = Arrays.stream(samplesOf(Term.ELEVATION_DEG)).min().orElseThrow();
    }

    /** Below 1° the dry and wet delays keep their value at 1°. The gradients count as dry. */
    public void setAir(RadioTroposphere air) {
        for (int i = 0; i < SAMPLES_S.length; i++) {
            double elevationDeg = Math.max(LOWEST_DEG, samplesOf(Term.ELEVATION_DEG)[i]);
            double airUs = 1e6 * air.slantM(samplesOf(Term.AZIMUTH_DEG)[i] % 360, elevationDeg) / Light.M_PER_S;
            double wetUs = 1e6 * air.zwdM() * air.wetMapping(elevationDeg) / Light.M_PER_S;
            samplesOf(Term.DELAY_US)[i] = samplesOf(Term.VACUUM_US)[i] - airUs;
            samplesOf(Term.DRY_US)[i] = airUs - wetUs;
            samplesOf(Term.WET_US)[i] = wetUs;
        }
    }

    /** Fills {@link #ORDER} + 1 places, from the constant up, and returns them. */
    public double[] coefficients(Term term, double[] into) {
        fitted(term).expand(into);
        return into;
    }

    /** About the most that the delay's polynomial strays from the model. Without the air, that of the vacuum delay. */
    public double fitErrorS() {
        Term term = Double.isNaN(samplesOf(Term.DELAY_US)[0]) ? Term.VACUUM_US : Term.DELAY_US;
        return 1e-6 * Math.abs(fitted(term).value(SAMPLES_S[CHECK]) - samplesOf(term)[CHECK]);
    }

    /** False if that is over a picosecond, as for a low orbit or across a manoeuvre. */
    public boolean fits() {
        return fitErrorS() <= MAX_FIT_ERROR_S;
    }

    public double lowestElevationDeg() {
        return lowestElevationDeg;
    }

    public Doubt doubt() {
        return doubt;
    }

    private static double inVacuum(Term term, GeocentricDelay view) {
        return switch (term) {
            case DELAY_US, DRY_US, WET_US -> Double.NaN;
            case VACUUM_US -> -1e6 * view.delayS();
            case AZIMUTH_DEG -> view.azimuthDeg();
            case ELEVATION_DEG -> view.elevationDeg();
            case U_M -> -view.eastM();
            case V_M -> -view.northM();
            case W_M -> Light.M_PER_S * view.delayS();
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
