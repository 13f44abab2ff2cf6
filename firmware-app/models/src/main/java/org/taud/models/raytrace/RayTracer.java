package org.taud.models.raytrace;

import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.troposphere.Dispersion;
import org.taud.models.troposphere.Pmf;

/** Traces light from one site through a weather model. A ray stays in its vertical plane. Not thread-safe. */
public final class RayTracer {
    /** No ray that is fitted is in the air further away. */
    public static final double REACH_KM = 900;

    /** A region that ends nearer than this costs a slant at 10° over 0.35 mm, and at half of it 6 mm. */
    public static final double MIN_REGION_KM = 200;

    /**
     * The name that {@link #MIN_REGION_KM} had in 0.1.0.
     *
     * @deprecated use {@link #MIN_REGION_KM}
     */
    @Deprecated
    public static final double LEAST_REGION_KM = MIN_REGION_KM;

    /** Those of Drożdżewski et al. (2019), each at twelve azimuths. */
    private static final List<Integer> ELEVATIONS_DEG = List.of(3, 5, 7, 10, 15, 20, 30, 50, 70, 90);

    private static final int AZIMUTH_STEP_DEG = 30;

    /** It moves a slant at 3° by 0.005 mm. */
    private static final double CLOSE_ENOUGH_RAD = 1e-8;

    private static final int MAX_ROUNDS = 20;

    private final Shells shells;
    private final Site site;
    private final double radiusM;

    /** Of the ray last shot. */
    private double delayM;

    /** The geoid's height is above the ellipsoid: the model's heights are above sea level. */
    public RayTracer(WeatherModel weather, Site site, double geoidHeightM, double wavelengthNm) {
        this.site = site;
        shells = new Shells(weather, site.heightM() - geoidHeightM, Dispersion.at(wavelengthNm));
        radiusM = Wgs84.meanRadiusM(site.latitudeDeg());
    }

    /** The model's, at the site. */
    public double pressureHpa() {
        shells.sample(0, site.latitudeDeg(), site.longitudeDeg());
        return shells.bottomHpa;
    }

    /** The 120 that a {@link Pmf} is fitted to. */
    public List<Pmf.Slant> slants() {
        return ELEVATIONS_DEG.stream()
                .flatMap(elevationDeg -> IntStream.iterate(
                                0, azimuthDeg -> azimuthDeg < 360, azimuthDeg -> azimuthDeg + AZIMUTH_STEP_DEG)
                        .mapToObj(azimuthDeg ->
                                new Pmf.Slant(azimuthDeg, elevationDeg, slantM(azimuthDeg, elevationDeg))))
                .toList();
    }

    /** The one-way delay from a far target at this geometric elevation, with the bent path's extra length. NaN if no ray gets there. */
    public double slantM(double azimuthDeg, double elevationDeg) {
        double targetRad = Math.toRadians(Quantity.ELEVATION_DEG.require(elevationDeg));
        double launchRad = targetRad;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double missRad = targetRad - shoot(Math.toRadians(azimuthDeg), launchRad, targetRad);
            if (Math.abs(missRad) < CLOSE_ENOUGH_RAD) {
                return delayM;
            }
            launchRad += missRad;
        }
        return Double.NaN;
    }

    /** Returns the elevation at which the ray leaves the air, as seen from the site. */
    private double shoot(double azimuthRad, double launchRad, double targetRad) {
        var ground = new GroundTrack(site, azimuthRad);
        shells.sample(0, site.latitudeDeg(), site.longitudeDeg());
        // Bouguer's invariant. Within a shell the ray is straight, and would pass the Earth's centre at this over n.
        double invariantM = (1 + shells.phase) * (radiusM + shells.heightM(0)) * Math.cos(launchRad);
        double angleRad = 0;
        double directionRad = launchRad;
        delayM = 0;
        for (int shell = 0; shell < Shells.COUNT; shell++) {
            double lowM = radiusM + shells.heightM(shell);
            double highM = radiusM + shells.heightM(shell + 1);
            // To the middle of the shell, if the ray went on as it came.
            ground.moveTo(Math.acos(2 * invariantM / ((1 + shells.phase) * (lowM + highM))) - directionRad);
            shells.sample(shell, ground.latitudeDeg, ground.longitudeDeg);
            double passesM = invariantM / (1 + shells.phase);
            double toLowM = Math.sqrt((lowM - passesM) * (lowM + passesM));
            double toHighM = Math.sqrt((highM - passesM) * (highM + passesM));
            directionRad = Math.atan2(toLowM, passesM) - angleRad;
            angleRad = Math.atan2(toHighM, passesM) - directionRad;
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
