package org.taud.models.raytrace;

import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.troposphere.Dispersion;
import org.taud.models.troposphere.Pmf;

/**
 * Traces light from one site through a weather model, in the directions of Drożdżewski et al. (2019). The method is
 * taud's own. A ray stays in its vertical plane over a sphere, and is straight within each of 200 shells. With r the
 * radius, e the ray's local elevation, α its direction as an elevation at the site, and E the target's elevation:
 *
 * <pre>
 * n_phase r cos e = constant            (Bouguer's law)
 * delay = Σ Δs (n_group - cos(α - E))   (summed over the ray's length Δs in each shell)
 * </pre>
 *
 * <p>The ray's first direction is iterated until its last is E. The indices are those of {@link Dispersion}. Not
 * thread-safe.
 */
public final class RayTracer {
    /** The kilometres from the site within which all of the {@link #slants} leave the air. */
    public static final double REACH_KM = 900;

    /**
     * The kilometres that a weather model should reach from the site. An edge this near costs a slant at 10° up to 0.35
     * mm, and one half as far away 6 mm.
     */
    public static final double MIN_REGION_KM = 200;

    /**
     * The name that {@link #MIN_REGION_KM} had in 0.1.0.
     *
     * @deprecated use {@link #MIN_REGION_KM}
     */
    @Deprecated
    public static final double LEAST_REGION_KM = MIN_REGION_KM;

    /** These are the elevations of Drożdżewski et al. (2019), each of which is traced at twelve azimuths. */
    private static final List<Integer> ELEVATIONS_DEG = List.of(3, 5, 7, 10, 15, 20, 30, 50, 70, 90);

    private static final int AZIMUTH_STEP_DEG = 30;

    /** An error of this size moves a slant at 3° by 0.005 mm. */
    private static final double TOLERANCE_RAD = 1e-8;

    private static final int MAX_ITERATIONS = 20;

    private final Shells shells;
    private final Site site;
    private final double radiusM;

    /** This is the delay of the ray that was traced last. */
    private double delayM;

    /**
     * Creates a tracer for one site and one time.
     *
     * @param weather the air around the site. Outside its region, the values at the edge hold
     * @param site where the rays end
     * @param geoidHeightM the geoid's height above the ellipsoid in metres, since the model's heights are above sea
     *     level
     * @param wavelengthNm from 300 to 1690 nm
     * @throws IllegalArgumentException if the wavelength is out of range
     */
    public RayTracer(WeatherModel weather, Site site, double geoidHeightM, double wavelengthNm) {
        this.site = site;
        shells = new Shells(weather, site.heightM() - geoidHeightM, Dispersion.at(wavelengthNm));
        radiusM = Wgs84.meanRadiusM(site.latitudeDeg());
    }

    /** {@return the weather model's pressure at the site, in hPa} */
    public double pressureHpa() {
        shells.sample(0, site.latitudeDeg(), site.longitudeDeg());
        return shells.bottomHpa;
    }

    /**
     * {@return the 120 slants that a {@link Pmf} is fitted to, at ten elevations from 3° to 90° and twelve azimuths}
     */
    public List<Pmf.Slant> slants() {
        return ELEVATIONS_DEG.stream()
                .flatMap(elevationDeg -> IntStream.iterate(
                                0, azimuthDeg -> azimuthDeg < 360, azimuthDeg -> azimuthDeg + AZIMUTH_STEP_DEG)
                        .mapToObj(azimuthDeg ->
                                new Pmf.Slant(azimuthDeg, elevationDeg, slantM(azimuthDeg, elevationDeg))))
                .toList();
    }

    /**
     * {@return the one-way delay from a distant target in metres, with the bent path's extra length} It is NaN if the
     * iteration finds no ray.
     *
     * @param azimuthDeg in degrees from north through east
     * @param elevationDeg geometric, from 1° to 90°
     * @throws IllegalArgumentException if the elevation is out of range
     */
    public double slantM(double azimuthDeg, double elevationDeg) {
        double targetRad = Math.toRadians(Quantity.ELEVATION_DEG.require(elevationDeg));
        double launchRad = targetRad;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double errorRad = targetRad - trace(Math.toRadians(azimuthDeg), launchRad, targetRad);
            if (Math.abs(errorRad) < TOLERANCE_RAD) {
                return delayM;
            }
            launchRad += errorRad;
        }
        return Double.NaN;
    }

    /** Traces one ray, and returns the direction in which it leaves the air, as an elevation at the site. */
    private double trace(double azimuthRad, double launchRad, double targetRad) {
        var ground = new GroundTrack(site, azimuthRad);
        shells.sample(0, site.latitudeDeg(), site.longitudeDeg());
        // This is Bouguer's invariant. Divided by n, it is the impact parameter of the straight ray within a shell: the
        // distance at which that line passes the Earth's centre.
        double invariantM = (1 + shells.phase) * (radiusM + shells.heightM(0)) * Math.cos(launchRad);
        double angleRad = 0;
        double directionRad = launchRad;
        delayM = 0;
        for (int shell = 0; shell < Shells.COUNT; shell++) {
            double lowM = radiusM + shells.heightM(shell);
            double highM = radiusM + shells.heightM(shell + 1);
            // The air is sampled where the ray would reach the middle of the shell, if it went straight on.
            ground.moveTo(Math.acos(2 * invariantM / ((1 + shells.phase) * (lowM + highM))) - directionRad);
            shells.sample(shell, ground.latitudeDeg, ground.longitudeDeg);
            double impactParameterM = invariantM / (1 + shells.phase);
            double toLowM = Math.sqrt((lowM - impactParameterM) * (lowM + impactParameterM));
            double toHighM = Math.sqrt((highM - impactParameterM) * (highM + impactParameterM));
            directionRad = Math.atan2(toLowM, impactParameterM) - angleRad;
            angleRad = Math.atan2(toHighM, impactParameterM) - directionRad;
            delayM += (toHighM - toLowM) * (1 + shells.group - Math.cos(directionRad - targetRad));
        }
        return directionRad;
    }

    /** The great circle that leaves the site at one azimuth. */
    private static final class GroundTrack {
        private final double sinLat;
        private final double cosLat;
        private final double sinAzimuth;
        private final double cosAzimuth;
        private final double startDeg;
        private double latitudeDeg;
        private double longitudeDeg;

        GroundTrack(Site site, double azimuthRad) {
            sinLat = Math.sin(Math.toRadians(site.latitudeDeg()));
            cosLat = Math.cos(Math.toRadians(site.latitudeDeg()));
            sinAzimuth = Math.sin(azimuthRad);
            cosAzimuth = Math.cos(azimuthRad);
            startDeg = site.longitudeDeg();
        }

        void moveTo(double angleRad) {
            double sin = Math.sin(angleRad);
            double cos = Math.cos(angleRad);
            latitudeDeg =
                    Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sinLat * cos + cosLat * sin * cosAzimuth))));
            longitudeDeg =
                    startDeg + Math.toDegrees(Math.atan2(sin * sinAzimuth, cosLat * cos - sinLat * sin * cosAzimuth));
        }
    }
}
