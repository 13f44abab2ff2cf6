package org.taud.models.sky;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A position and a velocity, in a frame that the method which returns or takes it names.
 *
 * @param positionM in metres
 * @param velocityMPerS in m/s
 */
public record Motion(Vector3D positionM, Vector3D velocityMPerS) {
    /**
     * {@return the sum of the positions, and of the velocities}
     *
     * @param other a motion on the same axes
     */
    public Motion plus(Motion other) {
        return new Motion(positionM.add(other.positionM), velocityMPerS.add(other.velocityMPerS));
    }

    /**
     * {@return this motion relative to another}
     *
     * @param other a motion in the same frame
     */
    public Motion minus(Motion other) {
        return new Motion(positionM.subtract(other.positionM), velocityMPerS.subtract(other.velocityMPerS));
    }

    /**
     * {@return the position in metres, extrapolated along a straight line}
     *
     * @param seconds the time from now, negative for the past
     */
    public Vector3D positionAfterM(double seconds) {
        return positionM.add(seconds, velocityMPerS);
    }

    /**
     * {@return this motion rotated from the mean equator and equinox of J2000 to the ICRF's axes} The frame bias
     * between them is 23 mas, which is 3 ns in a delay.
     */
    public Motion fromEme2000() {
        return new Motion(Axes.FRAME_BIAS.applyInverse(positionM), Axes.FRAME_BIAS.applyInverse(velocityMPerS));
    }
}
