package org.taud.models.sky;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A position and its rate of change. */
public record Motion(Vector3D positionM, Vector3D velocityMPerS) {
    public Motion plus(Motion other) {
        return new Motion(positionM.add(other.positionM), velocityMPerS.add(other.velocityMPerS));
    }

    public Motion minus(Motion other) {
        return new Motion(positionM.subtract(other.positionM), velocityMPerS.subtract(other.velocityMPerS));
    }

    /** Along the tangent. */
    public Vector3D positionAfterM(double seconds) {
        return positionM.add(seconds, velocityMPerS);
    }

    /** From the mean equator and equinox of J2000, which lie 23 mas from the ICRF's axes: 3 ns in a delay. */
    public Motion fromEme2000() {
        return new Motion(
                RotationMatrix.FRAME_BIAS.applyInverse(positionM),
                RotationMatrix.FRAME_BIAS.applyInverse(velocityMPerS));
    }
}
