package org.taud.models.clock;

import org.taud.models.orbit.Orbit;
import org.taud.models.orbit.OrbitInterpolator;
import org.taud.models.orbit.OrbitState;
import org.taud.models.orbit.Potential;

/** What relativity does to a perfect clock along an orbit. Times are TAI labels within the orbit. Not thread-safe. */
public final class OrbitingClock {
    /** Gauss's three-point rule, whose outer points lie this far from the middle of a unit step. */
    private static final double OUTER = Math.sqrt(0.15);

    /** A longer step is integrated in parts, for the short wavelengths of a gravity field. */
    private static final double LONGEST_PART_S = 120;

    private final Orbit orbit;
    private final OrbitInterpolator interpolator;
    private final Potential potential;
    private final double[] offsetsS;

    public OrbitingClock(Orbit orbit, Potential potential) {
        this.orbit = orbit;
        this.potential = potential;
        interpolator = new OrbitInterpolator(orbit);
        offsetsS = new double[orbit.size()];
        for (int i = 1; i < offsetsS.length; i++) {
            offsetsS[i] = offsetsS[i - 1] + integralS(orbit.taiS(i - 1), orbit.taiS(i));
        }
    }

    /** Valid until the next call of any method. */
    public OrbitState state(double taiS) {
        return interpolator.at(taiS);
    }

    public double rate(double taiS) {
        return ClockRate.inOrbit(state(taiS), potential);
    }

    /** The rate's integral since the orbit's first epoch. */
    public double offsetS(double taiS) {
        int step = orbit.stepAt(taiS);
        return offsetsS[step] + integralS(orbit.taiS(step), taiS);
    }

    public double conventionalS(double taiS) {
        return ClockRate.conventionalOffsetS(state(taiS));
    }

    /**
     * From one northward crossing of the equator to the next, which is what J2's term goes by. Kepler's, if the orbit
     * has no two such crossings at about that distance.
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
        int parts = (int) Math.ceil((toS - fromS) / LONGEST_PART_S);
        double sum = 0;
        for (int part = 0; part < parts; part++) {
            double lengthS = (toS - fromS) / parts;
            double middleS = fromS + (part + 0.5) * lengthS;
            sum += lengthS
                    * (5 * rate(middleS - OUTER * lengthS) + 8 * rate(middleS) + 5 * rate(middleS + OUTER * lengthS))
                    / 18;
        }
        return sum;
    }
}
