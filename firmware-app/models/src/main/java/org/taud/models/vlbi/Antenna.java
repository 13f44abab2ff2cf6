package org.taud.models.vlbi;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.sky.Motion;
import org.taud.models.time.Epoch;

/**
 * A radio telescope's reference point, in the ITRF and free of tides.
 *
 * @param atEpoch where it is at {@code epoch}, and how its plate carries it
 * @param axisOffsetM from the fixed axis to the moving one, positive towards the source
 */
public record Antenna(Motion atEpoch, Epoch epoch, Mount mount, double axisOffsetM) {
    Vector3D positionM(Epoch time) {
        return atEpoch.positionAfterM(time.secondsSince(epoch));
    }

    public Site site() {
        Vector3D itrfM = atEpoch.positionM();
        return Site.ofCartesian(itrfM.getX(), itrfM.getY(), itrfM.getZ());
    }

    /** From the reference point to the moving axis, when it points along this unit vector of the ITRF. */
    Vector3D toMovingAxisM(Vector3D direction, Horizon horizon) {
        Vector3D axis = mount.fixedAxis(horizon);
        Vector3D across = direction.subtract(direction.dotProduct(axis), axis);
        return across.getNorm() == 0 ? Vector3D.ZERO : across.normalize().scalarMultiply(axisOffsetM);
    }
}
