package org.taud.models.vlbi;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.sky.Motion;
import org.taud.models.time.Epoch;

/**
 * A radio telescope, by its reference point and its mount.
 *
 * @param atEpoch the reference point at {@code epoch} in the ITRF, free of tides, in metres, and its plate motion in
 *     m/s
 * @param epoch the time of that position, in TT
 * @param mount the direction of the fixed axis
 * @param axisOffsetM the distance from the fixed axis to the moving one in metres, positive towards the source
 */
public record Antenna(Motion atEpoch, Epoch epoch, Mount mount, double axisOffsetM) {
    Vector3D positionM(Epoch time) {
        return atEpoch.positionAfterM(time.secondsSince(epoch));
    }

    /**
     * {@return the geodetic position of the reference point at {@code epoch}}
     *
     * @throws IllegalArgumentException if it is not on the ground
     */
    public Site site() {
        Vector3D itrfM = atEpoch.positionM();
        return Site.ofCartesian(itrfM.getX(), itrfM.getY(), itrfM.getZ());
    }

    /**
     * Returns the vector from the reference point to the moving axis, for a pointing along a unit vector in the ITRF.
     */
    Vector3D toMovingAxisM(Vector3D direction, Horizon horizon) {
        Vector3D axis = mount.fixedAxis(horizon);
        Vector3D across = direction.subtract(direction.dotProduct(axis), axis);
        return across.getNorm() == 0 ? Vector3D.ZERO : across.normalize().scalarMultiply(axisOffsetM);
    }
}
