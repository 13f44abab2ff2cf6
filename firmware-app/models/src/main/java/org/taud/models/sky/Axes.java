package org.taud.models.sky;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;

/** One of SOFA's matrices, which turn the axes and leave the vector where it is. */
final class Axes {
    static final Axes FRAME_BIAS = frameBias();

    private final double[][] rows;

    Axes(double[][] rows) {
        this.rows = rows;
    }

    Vector3D apply(Vector3D vector) {
        return new Vector3D(JSOFA.jauRxp(rows, vector.toArray()));
    }

    Vector3D undo(Vector3D vector) {
        return new Vector3D(JSOFA.jauTrxp(rows, vector.toArray()));
    }

    private static Axes frameBias() {
        var bias = new double[3][3];
        JSOFA.jauBp06(JSOFA.DJ00, 0, bias, new double[3][3], new double[3][3]);
        return new Axes(bias);
    }
}
