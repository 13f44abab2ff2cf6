package org.taud.models.geodesy;

/** Geodetic and Earth-fixed Cartesian coordinates, one component a call so that nothing is allocated. */
public final class Wgs84 {
    private static final double A_M = 6_378_137.0;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double E2 = FLATTENING * (2 - FLATTENING);

    private Wgs84() {}

    public static double xM(double latitudeDeg, double longitudeDeg, double heightM) {
        return axisDistanceM(latitudeDeg, heightM) * Math.cos(Math.toRadians(longitudeDeg));
    }

    public static double yM(double latitudeDeg, double longitudeDeg, double heightM) {
        return axisDistanceM(latitudeDeg, heightM) * Math.sin(Math.toRadians(longitudeDeg));
    }

    public static double zM(double latitudeDeg, double heightM) {
        double sinLat = Math.sin(Math.toRadians(latitudeDeg));
        return (primeVerticalM(sinLat) * (1 - E2) + heightM) * sinLat;
    }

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

    public static double longitudeDeg(double xM, double yM) {
        return Math.toDegrees(Math.atan2(yM, xM));
    }

    public static double heightM(double xM, double yM, double zM) {
        double latitude = Math.toRadians(latitudeDeg(xM, yM, zM));
        double sinLat = Math.sin(latitude);
        return Math.hypot(xM, yM) * Math.cos(latitude) + zM * sinLat - A_M * A_M / primeVerticalM(sinLat);
    }

    /** Normal gravity: Somigliana's formula with the free-air gradient. For heights of a few kilometres. */
    public static double gravityMPerS2(double latitudeDeg, double heightM) {
        double sinLat = Math.sin(Math.toRadians(latitudeDeg));
        double sin2 = sinLat * sinLat;
        return 9.7803253359 * (1 + 0.00193185265241 * sin2) / Math.sqrt(1 - E2 * sin2) - 3.086e-6 * heightM;
    }

    /** Of the sphere that fits the ellipsoid best at this latitude: Gauss's mean of its two radii of curvature. */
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
