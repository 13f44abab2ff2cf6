package org.taud.models.vlbi;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The wavefront that reaches station 1 at one instant. Stations are given in the GCRS at that instant. */
interface Wavefront {
    /** TT from station 1 to station 2, which is at this place in the ITRF. */
    double delayS(Vector3D itrf2M);

    /** From a station towards the source, without aberration. */
    Vector3D direction(Vector3D stationM);

    /** From the geocentre to the source. */
    double distanceM();

    /** The velocity that aberration adds to a station's. */
    Vector3D frameVelocityMPerS();
}
