package org.taud.testing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * A made-up orbit, and a perfect clock on it. Hipparchus integrates both in an inertial frame, so nothing here comes from
 * taud. Times are seconds from the start, when the satellite is at its perigee and the two frames coincide.
 */
public final class MadeOrbit {
    // The constants of the IERS Conventions (2010).
    public static final double GM_M3_PER_S2 = 3.986004418e14;
    public static final double RADIUS_M = 6_378_136.6;
    public static final double J2 = 1.0826359e-3;
    public static final double SPIN_RAD_PER_S = 7.292115e-5;
    public static final double L_G = 6.969290134e-10;
    public static final double C2_M2_PER_S2 = 299_792_458.0 * 299_792_458.0;

    /** A day of a low polar orbit, like GRACE's. */
    public static final MadeOrbit LOW = new MadeOrbit(6_870_000, 0.002, 89, J2, 86_400);

    /** Five days of an orbit like that of the eccentric Galileo satellites. */
    public static final MadeOrbit HIGH = new MadeOrbit(27_977_000, 0.16, 50, J2, 5 * 86_400);

    private static final double PERIGEE_FROM_NODE_RAD = 0.7;

    private final double j2;
    private final DenseOutputModel solution = new DenseOutputModel();

    /** The elements are those at the start. A J2 of 0 gives a Kepler orbit. */
    public MadeOrbit(double axisM, double eccentricity, double inclinationDeg, double j2, double spanS) {
        this.j2 = j2;
        double perigeeM = axisM * (1 - eccentricity);
        double speedMPerS = Math.sqrt(GM_M3_PER_S2 * (1 + eccentricity) / perigeeM);
        Vector3D r = inPlane(PERIGEE_FROM_NODE_RAD, inclinationDeg).scalarMultiply(perigeeM);
        Vector3D v =
                inPlane(PERIGEE_FROM_NODE_RAD + Math.PI / 2, inclinationDeg).scalarMultiply(speedMPerS);
        var integrator = new DormandPrince853Integrator(1e-3, 0.1 * perigeeM / speedMPerS, 1e-6, 1e-13);
        integrator.addStepHandler(solution);
        integrator.integrate(
                new Motion(),
                new ODEState(0, new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ(), 0}),
                spanS);
    }

    /** x, y and z in metres, and their rates in m/s, in the frame that turns with the Earth. */
    public double[] earthFixed(double timeS) {
        double[] y = inertial(timeS);
        double cos = Math.cos(SPIN_RAD_PER_S * timeS);
        double sin = Math.sin(SPIN_RAD_PER_S * timeS);
        double xM = cos * y[0] + sin * y[1];
        double yM = cos * y[1] - sin * y[0];
        return new double[] {
            xM,
            yM,
            y[2],
            cos * y[3] + sin * y[4] + SPIN_RAD_PER_S * yM,
            cos * y[4] - sin * y[3] - SPIN_RAD_PER_S * xM,
            y[5]
        };
    }

    /** The clock's rate against TT. Positive means fast. */
    public double rate(double timeS) {
        return rate(inertial(timeS));
    }

    /** How far the clock has moved ahead since the start. */
    public double offsetS(double timeS) {
        return inertial(timeS)[6];
    }

    /** -2 r·v/c². */
    public double conventionalS(double timeS) {
        double[] y = inertial(timeS);
        return -2 * (y[0] * y[3] + y[1] * y[4] + y[2] * y[5]) / C2_M2_PER_S2;
    }

    private double[] inertial(double timeS) {
        return solution.getInterpolatedState(timeS).getPrimaryState();
    }

    private double rate(double[] y) {
        double radiusM = new Vector3D(y[0], y[1], y[2]).getNorm();
        double legendre = 1.5 * Math.pow(y[2] / radiusM, 2) - 0.5;
        double potential = GM_M3_PER_S2 / radiusM * (1 - j2 * Math.pow(RADIUS_M / radiusM, 2) * legendre);
        return L_G - (new Vector3D(y[3], y[4], y[5]).getNormSq() / 2 + potential) / C2_M2_PER_S2;
    }

    private static Vector3D inPlane(double fromNodeRad, double inclinationDeg) {
        double inclinationRad = Math.toRadians(inclinationDeg);
        return new Vector3D(
                Math.cos(fromNodeRad),
                Math.sin(fromNodeRad) * Math.cos(inclinationRad),
                Math.sin(fromNodeRad) * Math.sin(inclinationRad));
    }

    /** The state is the position, the velocity and the clock's offset. */
    private final class Motion implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 7;
        }

        @Override
        public double[] computeDerivatives(double timeS, double[] y) {
            double radiusM = new Vector3D(y[0], y[1], y[2]).getNorm();
            double central = -GM_M3_PER_S2 / Math.pow(radiusM, 3);
            double oblate = 1.5 * j2 * Math.pow(RADIUS_M / radiusM, 2);
            double polar = 5 * Math.pow(y[2] / radiusM, 2);
            return new double[] {
                y[3],
                y[4],
                y[5],
                central * y[0] * (1 + oblate * (1 - polar)),
                central * y[1] * (1 + oblate * (1 - polar)),
                central * y[2] * (1 + oblate * (3 - polar)),
                rate(y)
            };
        }
    }
}
