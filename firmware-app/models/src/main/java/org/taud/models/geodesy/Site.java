package org.taud.models.geodesy;

import org.taud.models.Quantity;

/**
 * A place on the ground.
 *
 * @param latitudeDeg geodetic
 * @param longitudeDeg east
 * @param heightM above the WGS 84 ellipsoid
 */
public record Site(double latitudeDeg, double longitudeDeg, double heightM) {
    public Site {
        Quantity.LATITUDE_DEG.require(latitudeDeg);
        Quantity.LONGITUDE_DEG.require(longitudeDeg);
        Quantity.HEIGHT_M.require(heightM);
    }

    /** From Earth-fixed coordinates. */
    public static Site ofCartesian(double xM, double yM, double zM) {
        return new Site(Wgs84.latitudeDeg(xM, yM, zM), Wgs84.longitudeDeg(xM, yM), Wgs84.heightM(xM, yM, zM));
    }

    public double xM() {
        return Wgs84.xM(latitudeDeg, longitudeDeg, heightM);
    }

    public double yM() {
        return Wgs84.yM(latitudeDeg, longitudeDeg, heightM);
    }

    public double zM() {
        return Wgs84.zM(latitudeDeg, heightM);
    }
}
