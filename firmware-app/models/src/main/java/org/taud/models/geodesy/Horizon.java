package org.taud.models.geodesy;

import org.taud.models.math.Degrees;

/** Turns Earth-fixed vectors into east, north and up at one site, and back. Up is the ellipsoid's normal. */
public final class Horizon {
    private final double sinLat;
    private final double cosLat;
    private final double sinLon;
    private final double cosLon;

    public Horizon(Site site) {
        sinLat = Math.sin(Math.toRadians(site.latitudeDeg()));
        cosLat = Math.cos(Math.toRadians(site.latitudeDeg()));
        sinLon = Math.sin(Math.toRadians(site.longitudeDeg()));
        cosLon = Math.cos(Math.toRadians(site.longitudeDeg()));
    }

    /** From north through east, 0 to 360. */
    public double azimuthDeg(double x, double y, double z) {
        double azimuthDeg = Degrees.atan2(east(x, y), north(x, y, z));
        return azimuthDeg < 0 ? azimuthDeg + 360 : azimuthDeg;
    }

    public double elevationDeg(double x, double y, double z) {
        double east = east(x, y);
        double north = north(x, y, z);
        return Degrees.atan2(up(x, y, z), Math.sqrt(east * east + north * north));
    }

    public double x(double east, double north, double up) {
        return cosLon * (cosLat * up - sinLat * north) - sinLon * east;
    }

    public double y(double east, double north, double up) {
        return sinLon * (cosLat * up - sinLat * north) + cosLon * east;
    }

    public double z(double north, double up) {
        return cosLat * north + sinLat * up;
    }

    public double east(double x, double y) {
        return cosLon * y - sinLon * x;
    }

    public double north(double x, double y, double z) {
        return cosLat * z - sinLat * outward(x, y);
    }

    public double up(double x, double y, double z) {
        return cosLat * outward(x, y) + sinLat * z;
    }

    /** Away from the Earth's axis. */
    private double outward(double x, double y) {
        return cosLon * x + sinLon * y;
    }
}
