package org.taud.models.geodesy;

import org.taud.models.Quantity;

/**
 * A place on the ground.
 *
 * @param latitudeDeg the geodetic latitude, in degrees
 * @param longitudeDeg the longitude, in degrees east
 * @param heightM the height above the WGS 84 ellipsoid, in metres
 */
public record Site(double latitudeDeg, double longitudeDeg, double heightM) {
    /**
     * Checks the coordinates.
     *
     * @param latitudeDeg from -90° to 90°
     * @param longitudeDeg from -180° to 360°
     * @param heightM from -500 to 9000 m
     * @throws IllegalArgumentException if one is out of range
     */
    public Site {
        Quantity.LATITUDE_DEG.require(latitudeDeg);
        Quantity.LONGITUDE_DEG.require(longitudeDeg);
        Quantity.HEIGHT_M.require(heightM);
    }

    /**
     * {@return the site at an Earth-fixed position}
     *
     * @param xM in metres towards longitude 0°
     * @param yM in metres towards 90° east
     * @param zM in metres towards the north pole
     * @throws IllegalArgumentException if its height is out of range
     */
    public static Site ofCartesian(double xM, double yM, double zM) {
        return new Site(Wgs84.latitudeDeg(xM, yM, zM), Wgs84.longitudeDeg(xM, yM), Wgs84.heightM(xM, yM, zM));
    }

    /** {@return the Earth-fixed x, in metres towards longitude 0°} */
    public double xM() {
        return Wgs84.xM(latitudeDeg, longitudeDeg, heightM);
    }

    /** {@return the Earth-fixed y, in metres towards 90° east} */
    public double yM() {
        return Wgs84.yM(latitudeDeg, longitudeDeg, heightM);
    }

    /** {@return the Earth-fixed z, in metres towards the north pole} */
    public double zM() {
        return Wgs84.zM(latitudeDeg, heightM);
    }
}
