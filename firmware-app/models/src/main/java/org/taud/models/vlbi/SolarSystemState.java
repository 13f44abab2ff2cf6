package org.taud.models.vlbi;

import java.util.EnumMap;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.Light;
import org.taud.models.sky.Attitude;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;
import org.taud.models.sky.SolarSystem;

/**
 * The Earth's orientation and the bodies of the solar system at one instant. Each body is looked up once, so that its
 * rounding error is common to both stations.
 */
final class SolarSystemState {
    static final double C = Light.M_PER_S;

    private final Attitude attitude;
    private final SolarSystem system;
    private final Map<Body, Motion> bodies = new EnumMap<>(Body.class);

    SolarSystemState(Attitude attitude, SolarSystem system) {
        this.attitude = attitude;
        this.system = system;
    }

    /** Returns 2GM/c². */
    static double schwarzschildRadiusM(Body body) {
        return 2 * body.gmM3PerS2() / (C * C);
    }

    Attitude attitude() {
        return attitude;
    }

    SolarSystem system() {
        return system;
    }

    /** Returns the Earth's barycentric motion. */
    Motion earth() {
        return barycentric(Body.EARTH);
    }

    /** Returns the body's position relative to the Earth, with its barycentric velocity. */
    Motion fromEarth(Body body) {
        Motion motion = barycentric(body);
        return new Motion(motion.positionM().subtract(earth().positionM()), motion.velocityMPerS());
    }

    /**
     * Returns where the body was when the ray passed closest to it, relative to where the Earth is now. That time is
     * the one of the IERS Conventions (2010), eq. 11.3, but no earlier than the emission, {@code lightTimeS} ago.
     */
    Vector3D atClosestApproachM(Body body, Vector3D stationM, Vector3D direction, double lightTimeS) {
        if (body == Body.EARTH) {
            return Vector3D.ZERO;
        }
        Motion now = fromEarth(body);
        double agoS = direction.dotProduct(now.positionM().subtract(stationM)) / C;
        return now.positionAfterM(-Math.max(0, Math.min(agoS, lightTimeS)));
    }

    /** Returns U/c² at the geocentre, for the Sun alone. It must not include the Earth's own potential. */
    double potential() {
        return Body.SUN.gmM3PerS2() / (C * C * fromEarth(Body.SUN).positionM().getNorm());
    }

    private Motion barycentric(Body body) {
        return bodies.computeIfAbsent(body, key -> system.at(key, attitude.tdb()));
    }
}
