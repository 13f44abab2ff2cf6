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
}
