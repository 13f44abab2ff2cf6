package org.taud.models.vlbi;

/**
 * One station's view of a source, as a correlator takes it.
 *
 * @param delayS arrival at the station minus arrival at the geocentre, in vacuum
 * @param eastM how much the path shortens for each radian that the source moves east, without aberration
 */
public record GeocentricDelay(
        double delayS, double azimuthDeg, double elevationDeg, double eastM, double northM, Doubt doubt) {}
