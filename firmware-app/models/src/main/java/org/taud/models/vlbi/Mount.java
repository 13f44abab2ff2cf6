package org.taud.models.vlbi;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Horizon;

/** A telescope's mount, by the direction of its fixed axis. */
public enum Mount {
    /** An azimuth-elevation mount, whose fixed axis is vertical. */
    AZEL,

    /** An equatorial mount, whose fixed axis is parallel to the Earth's. */
    EQUA,

    /** An X-Y mount whose fixed axis is horizontal, from north to south. */
    XYNS,

    /** An X-Y mount whose fixed axis is horizontal, from east to west. */
    XYEW;

    /** Returns a unit vector in the ITRF. */
    Vector3D fixedAxis(Horizon horizon) {
        return switch (this) {
            case AZEL -> new Vector3D(horizon.x(0, 0, 1), horizon.y(0, 0, 1), horizon.z(0, 1));
            case EQUA -> Vector3D.PLUS_K;
            case XYNS -> new Vector3D(horizon.x(0, 1, 0), horizon.y(0, 1, 0), horizon.z(1, 0));
            case XYEW -> new Vector3D(horizon.x(1, 0, 0), horizon.y(1, 0, 0), 0);
        };
    }
}
