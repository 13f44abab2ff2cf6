package org.taud.models.geodesy;

/**
 * Converts between geodetic coordinates on the WGS 84 ellipsoid and Earth-fixed Cartesian ones, at or above the ground.
 * Each call gives one component, so nothing allocates. The arguments are not checked.
 */
public final class Wgs84 {
    private static final double A_M = 6_378_137.0;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double E2 = FLATTENING * (2 - FLATTENING);

    private Wgs84() {}

    /**
     * {@return the Earth-fixed x, in metres towards longitude 0°}
     *
     * @param latitudeDeg geodetic, from -90° to 90°
     * @param longitudeDeg in degrees east
     * @param heightM in metres above the ellipsoid
     */
    public static double xM(double latitudeDeg, double longitudeDeg, double heightM) {
        return axisDistanceM(latitudeDeg, heightM) * Math.cos(Math.toRadians(longitudeDeg));
    }

    /**
     * {@return the Earth-fixed y, in metres towards 90° east}
     *
     * @param latitudeDeg geodetic, from -90° to 90°
     * @param longitudeDeg in degrees east
     * @param heightM in metres above the ellipsoid
     */
    public static double yM(double latitudeDeg, double longitudeDeg, double heightM) {
        return axisDistanceM(latitudeDeg, heightM) * Math.sin(Math.toRadians(longitudeDeg));
    }

    /**
     * {@return the Earth-fixed z, in metres towards the north pole}
     *
     * @param latitudeDeg geodetic, from -90° to 90°
     * @param heightM in metres above the ellipsoid
     */
    public static double zM(double latitudeDeg, double heightM) {
        double sinLat = Math.sin(Math.toRadians(latitudeDeg));
        return (primeVerticalM(sinLat) * (1 - E2) + heightM) * sinLat;
    }

    /**
     * {@return the geodetic latitude, from -90° to 90°}
     *
     * @param xM in metres towards longitude 0°
     * @param yM in metres towards 90° east
     * @param zM in metres towards the north pole
     */
    public static double latitudeDeg(double xM, double yM, double zM) {
        double axisM = Math.hypot(xM, yM);
        double latitude = Math.atan2(zM, axisM * (1 - E2));
        // At or above the ground each pass divides the error by 150 or more.
        for (int pass = 0; pass < 6; pass++) {
            double sinLat = Math.sin(latitude);
            latitude = Math.atan2(zM + E2 * primeVerticalM(sinLat) * sinLat, axisM);
        }
        return Math.toDegrees(latitude);
    }

    /**
     * {@return the east longitude, from -180° to 180°}
     *
     * @param xM in metres towards longitude 0°
     * @param yM in metres towards 90° east
     */
    public static double longitudeDeg(double xM, double yM) {
        return Math.toDegrees(Math.atan2(yM, xM));
    }

    /**
     * {@return the height above the ellipsoid, in metres}
     *
     * @param xM in metres towards longitude 0°
     * @param yM in metres towards 90° east
     * @param zM in metres towards the north pole
     */
    public static double heightM(double xM, double yM, double zM) {
        double latitude = Math.toRadians(latitudeDeg(xM, yM, zM));
        double sinLat = Math.sin(latitude);
        return Math.hypot(xM, yM) * Math.cos(latitude) + zM * sinLat - A_M * A_M / primeVerticalM(sinLat);
    }

    /**
     * {@return normal gravity in m/s², by Somigliana's formula and the free-air gradient}
     *
     * @param latitudeDeg geodetic, from -90° to 90°
     * @param heightM in metres, up to a few kilometres
     */
    public static double gravityMPerS2(double latitudeDeg, double heightM) {
        double sinLat = Math.sin(Math.toRadians(latitudeDeg));
        double sin2 = sinLat * sinLat;
        return 9.7803253359 * (1 + 0.00193185265241 * sin2) / Math.sqrt(1 - E2 * sin2) - 3.086e-6 * heightM;
    }

    /**
     * {@return the Gaussian mean radius of curvature, √(M N), in metres} Its sphere fits the ellipsoid best there.
     *
     * @param latitudeDeg geodetic, from -90° to 90°
     */
    public static double meanRadiusM(double latitudeDeg) {
        double primeM = primeVerticalM(Math.sin(Math.toRadians(latitudeDeg)));
        return primeM * primeM * Math.sqrt(1 - E2) / A_M;
    }

    private static double axisDistanceM(double latitudeDeg, double heightM) {
        double latitude = Math.toRadians(latitudeDeg);
        return (primeVerticalM(Math.sin(latitude)) + heightM) * Math.cos(latitude);
    }

    private static double primeVerticalM(double sinLat) {
        return A_M / Math.sqrt(1 - E2 * sinLat * sinLat);
    }
}
