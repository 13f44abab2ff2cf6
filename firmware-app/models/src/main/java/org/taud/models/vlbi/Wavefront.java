package org.taud.models.vlbi;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The wavefront that reaches station 1 at one instant. Vectors are in the GCRS at that instant, unless their name says
 * ITRF.
 */
interface Wavefront {
    /** Returns the arrival at station 2, which is at this position, minus the arrival at station 1, in TT. */
    double delayS(Vector3D itrf2M);

    /** Returns the unit vector from a station towards the source, without aberration. */
    Vector3D direction(Vector3D stationM);

    /** Returns the distance from the geocentre to the source. */
    double distanceM();

    /** Returns the geocentre's velocity in the frame of {@link #direction}. Aberration adds it to a station's own. */
    Vector3D frameVelocityMPerS();
}
