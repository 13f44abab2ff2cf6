package org.taud.models.sky;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;

/** A rotation matrix in SOFA's convention, which rotates the axes and leaves the vector where it is. */
final class Axes {
    static final Axes FRAME_BIAS = frameBias();

    private final double[] x;
    private final double[] y;
    private final double[] z;

    Axes(double[][] rows) {
        x = rows[0];
        y = rows[1];
        z = rows[2];
    }

    Vector3D apply(Vector3D vector) {
        return new Vector3D(dot(x, vector), dot(y, vector), dot(z, vector));
    }

    Vector3D applyInverse(Vector3D vector) {
        return new Vector3D(dotColumn(0, vector), dotColumn(1, vector), dotColumn(2, vector));
    }

    private static double dot(double[] axis, Vector3D vector) {
        return axis[0] * vector.getX() + axis[1] * vector.getY() + axis[2] * vector.getZ();
    }

    private double dotColumn(int column, Vector3D vector) {
        return x[column] * vector.getX() + y[column] * vector.getY() + z[column] * vector.getZ();
    }

    private static Axes frameBias() {
        var bias = new double[3][3];
        JSOFA.jauBp06(JSOFA.DJ00, 0, bias, new double[3][3], new double[3][3]);
        return new Axes(bias);
    }
}
