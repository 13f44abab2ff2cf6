package org.taud.models.geodesy;

import org.taud.models.math.Degrees;

/**
 * Rotates Earth-fixed vectors into east, north and up at one site, and back. Up is the ellipsoid's normal. A vector is
 * a difference of positions or a direction, and keeps its unit. Each call gives one component, so nothing allocates.
 */
public final class Horizon {
    private final double sinLat;
    private final double cosLat;
    private final double sinLon;
    private final double cosLon;

    /**
     * Creates the local frame.
     *
     * @param site gives the geodetic latitude and the longitude
     */
    public Horizon(Site site) {
        sinLat = Math.sin(Math.toRadians(site.latitudeDeg()));
        cosLat = Math.cos(Math.toRadians(site.latitudeDeg()));
        sinLon = Math.sin(Math.toRadians(site.longitudeDeg()));
        cosLon = Math.cos(Math.toRadians(site.longitudeDeg()));
    }

    /**
     * {@return the vector's azimuth from north through east, from 0° to 360°}
     *
     * @param x Earth-fixed, towards longitude 0°
     * @param y Earth-fixed, towards 90° east
     * @param z Earth-fixed, towards the north pole
     */
    public double azimuthDeg(double x, double y, double z) {
        double azimuthDeg = Degrees.atan2(east(x, y), north(x, y, z));
        return azimuthDeg < 0 ? azimuthDeg + 360 : azimuthDeg;
    }

    /**
     * {@return the vector's elevation, from -90° to 90°}
     *
     * @param x Earth-fixed, towards longitude 0°
     * @param y Earth-fixed, towards 90° east
     * @param z Earth-fixed, towards the north pole
     */
    public double elevationDeg(double x, double y, double z) {
        double east = east(x, y);
        double north = north(x, y, z);
        return Degrees.atan2(up(x, y, z), Math.sqrt(east * east + north * north));
    }

    /**
     * {@return the Earth-fixed component towards longitude 0°}
     *
     * @param east the local component towards the east
     * @param north that towards the north
     * @param up that along the ellipsoid's normal
     */
    public double x(double east, double north, double up) {
        return cosLon * (cosLat * up - sinLat * north) - sinLon * east;
    }

    /**
     * {@return the Earth-fixed component towards 90° east}
     *
     * @param east the local component towards the east
     * @param north that towards the north
     * @param up that along the ellipsoid's normal
     */
    public double y(double east, double north, double up) {
        return sinLon * (cosLat * up - sinLat * north) + cosLon * east;
    }

    /**
     * {@return the Earth-fixed component towards the north pole}
     *
     * @param north the local component towards the north
     * @param up that along the ellipsoid's normal
     */
    public double z(double north, double up) {
        return cosLat * north + sinLat * up;
    }

    /**
     * {@return the local component towards the east}
     *
     * @param x Earth-fixed, towards longitude 0°
     * @param y Earth-fixed, towards 90° east
     */
    public double east(double x, double y) {
        return cosLon * y - sinLon * x;
    }

    /**
     * {@return the local component towards the north}
     *
     * @param x Earth-fixed, towards longitude 0°
     * @param y Earth-fixed, towards 90° east
     * @param z Earth-fixed, towards the north pole
     */
    public double north(double x, double y, double z) {
        return cosLat * z - sinLat * outward(x, y);
    }

    /**
     * {@return the local component along the ellipsoid's normal}
     *
     * @param x Earth-fixed, towards longitude 0°
     * @param y Earth-fixed, towards 90° east
     * @param z Earth-fixed, towards the north pole
     */
    public double up(double x, double y, double z) {
        return cosLat * outward(x, y) + sinLat * z;
    }

    /** Returns the component away from the Earth's axis. */
    private double outward(double x, double y) {
        return cosLon * x + sinLon * y;
    }
}
