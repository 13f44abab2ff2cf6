package org.taud.models.clock;

import org.taud.models.orbit.Orbit;
import org.taud.models.orbit.OrbitInterpolator;
import org.taud.models.orbit.OrbitState;
import org.taud.models.orbit.Potential;

/**
 * The relativistic rate and offset of a perfect clock along an orbit, against TT. The offset is the numerical integral
 * of {@link ClockRate#inOrbit}, as in Larson et al. (2007). Times are {@linkplain org.taud.models.time.TimeScale TAI
 * labels}. Not thread-safe.
 */
public final class OrbitingClock {
    /** The outer nodes of the three-point Gauss-Legendre rule lie this far from the middle of a unit step. */
    private static final double GAUSS_NODE = Math.sqrt(0.15);

    /** A longer step is integrated in parts, to resolve the short wavelengths of a gravity field. */
    private static final double MAX_PART_S = 120;

    private final Orbit orbit;
    private final OrbitInterpolator interpolator;
    private final Potential potential;
    private final double[] offsetsS;

    /**
     * Integrates the rate over the whole orbit.
     *
     * @param orbit the clock's Earth-fixed path
     * @param potential the gravity field, such as {@link Potential#J2}
     */
    public OrbitingClock(Orbit orbit, Potential potential) {
        this.orbit = orbit;
        this.potential = potential;
        interpolator = new OrbitInterpolator(orbit);
        offsetsS = new double[orbit.size()];
        for (int i = 1; i < offsetsS.length; i++) {
            offsetsS[i] = offsetsS[i - 1] + integralS(orbit.taiS(i - 1), orbit.taiS(i));
        }
    }

    /**
     * {@return the Earth-fixed position and velocity} The next call of any method overwrites the object.
     *
     * @param taiS a TAI label in seconds, within the orbit
     * @throws IllegalArgumentException if the time is outside the orbit
     */
    public OrbitState state(double taiS) {
        return interpolator.at(taiS);
    }

    /**
     * {@return the fractional rate, positive if the clock runs fast}
     *
     * @param taiS a TAI label in seconds, within the orbit
     * @throws IllegalArgumentException if the time is outside the orbit
     */
    public double rate(double taiS) {
        return ClockRate.inOrbit(state(taiS), potential);
    }

    /**
     * {@return the seconds that the clock has gained since the orbit's first epoch}
     *
     * @param taiS a TAI label in seconds. The caller must see that the orbit {@linkplain Orbit#covers covers} it
     */
    public double offsetS(double taiS) {
        int step = orbit.stepAt(taiS);
        return offsetsS[step] + integralS(orbit.taiS(step), taiS);
    }

    /**
     * {@return the {@linkplain ClockRate#conventionalOffsetS conventional offset} in seconds, positive if ahead}
     *
     * @param taiS a TAI label in seconds, within the orbit
     * @throws IllegalArgumentException if the time is outside the orbit
     */
    public double conventionalS(double taiS) {
        return ClockRate.conventionalOffsetS(state(taiS));
    }

    /**
     * {@return the nodal period in seconds} That is the mean time between northward crossings of the equator, which
     * sets the period of the J2 term. Kepler's period is returned instead if there are no two crossings, or if the two
     * periods differ by 1 % or more.
     */
    public double periodS() {
        double keplerS = state(orbit.taiS(orbit.size() / 2)).periodS();
        double firstS = Double.NaN;
        double lastS = Double.NaN;
        int crossings = 0;
        double zBeforeM = state(orbit.firstTaiS()).zM();
        for (int i = 1; i < orbit.size(); i++) {
            double zM = state(orbit.taiS(i)).zM();
            if (zBeforeM < 0 && zM >= 0) {
                lastS = orbit.taiS(i) - (orbit.taiS(i) - orbit.taiS(i - 1)) * zM / (zM - zBeforeM);
                firstS = crossings++ == 0 ? lastS : firstS;
            }
            zBeforeM = zM;
        }
        double nodalS = (lastS - firstS) / (crossings - 1);
        return Math.abs(nodalS / keplerS - 1) < 0.01 ? nodalS : keplerS;
    }

    private double integralS(double fromS, double toS) {
        int parts = (int) Math.ceil((toS - fromS) / MAX_PART_S);
        double sum = 0;
        for (int part = 0; part < parts; part++) {
            double lengthS = (toS - fromS) / parts;
            double middleS = fromS + (part + 0.5) * lengthS;
            sum += lengthS
                    * (5 * rate(middleS - GAUSS_NODE * lengthS)
                            + 8 * rate(middleS)
                            + 5 * rate(middleS + GAUSS_NODE * lengthS))
                    / 18;
        }
        return sum;
    }
}
