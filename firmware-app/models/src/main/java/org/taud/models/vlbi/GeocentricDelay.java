package org.taud.models.vlbi;

/**
 * The delay and geometry of one station against the geocentre, which is the form that a correlator uses.
 *
 * @param delayS the arrival at the station minus that at the geocentre, in seconds of TT and in vacuum. It is negative
 *     above the horizon
 * @param azimuthDeg the source's azimuth from north through east, from 0° to 360°
 * @param elevationDeg its elevation, from -90° to 90°, with aberration and without refraction
 * @param eastM the metres by which the path shortens for each radian that the source moves east on the ICRF's sky,
 *     without aberration
 * @param northM the same for a move to the north
 * @param doubt the delay's uncertainty from UT1 and from the Earth's ephemeris
 */
public record GeocentricDelay(
        double delayS, double azimuthDeg, double elevationDeg, double eastM, double northM, Doubt doubt) {}
