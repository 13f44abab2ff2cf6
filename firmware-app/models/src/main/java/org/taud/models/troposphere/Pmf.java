package org.taud.models.troposphere;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taud.models.Quantity;
import org.taud.models.math.LeastSquares;

/** The Potsdam mapping function with its gradients, fitted to slants as by Drożdżewski et al. (2019). */
public record Pmf(
        double zenithM,
        double a1,
        double a2,
        double a3,
        double gnMm,
        double geMm,
        double gnnMm,
        double gneMm,
        double geeMm) {
    /** The fit is nearly linear, and has settled after four. */
    private static final int ROUNDS = 6;

    private static final double SMALL_CHANGE = 1e-5;
    private static final int GRADIENTS = 5;

    /** A delay at a geometric elevation. */
    public record Slant(double azimuthDeg, double elevationDeg, double delayM) {
        private double sin() {
            return Math.sin(Math.toRadians(elevationDeg));
        }
    }

    /**
     * The coefficients come first, and the gradients take what is left. Both weigh a slant by the sine of its elevation.
     * Each elevation must have the same, evenly spread azimuths, so that the first fit is one of their means.
     */
    public static Pmf fit(double zenithM, List<Slant> slants) {
        double[] a = {1.25e-3, 2.9e-3, 62e-3};
        for (int round = 0; round < ROUNDS; round++) {
            double[] misses = misses(zenithM, a, slants);
            var step = new LeastSquares(
                    IntStream.range(0, a.length)
                            .mapToObj(i -> partials(zenithM, a, i, slants))
                            .toList(),
                    misses);
            Arrays.setAll(a, i -> a[i] * (1 + step.coefficient(i)));
        }
        var g = new LeastSquares(
                IntStream.range(0, GRADIENTS).mapToObj(i -> perMm(i, slants)).toList(), misses(zenithM, a, slants));
        return new Pmf(
                zenithM,
                a[0],
                a[1],
                a[2],
                g.coefficient(0),
                g.coefficient(1),
                g.coefficient(2),
                g.coefficient(3),
                g.coefficient(4));
    }

    /** Whether the troposphere's models take it. Real weather gives nothing else. */
    public boolean isPossible() {
        return Quantity.A1.allows(a1)
                && Quantity.A2.allows(a2)
                && Quantity.A3.allows(a3)
                && DoubleStream.of(gnMm, geMm, gnnMm, gneMm, geeMm).allMatch(Quantity.GRADIENT_MM::allows);
    }

    /** Throws {@link IllegalArgumentException} unless it {@link #isPossible}. */
    public double slantM(double azimuthDeg, double elevationDeg) {
        var gradients = new Gradients();
        gradients.set(gnMm, geMm, gnnMm, gneMm, geeMm);
        return symmetricM(elevationDeg) + gradients.delayM(azimuthDeg, elevationDeg);
    }

    /** Without the gradients. */
    public double symmetricM(double elevationDeg) {
        return zenithM * new ContinuedFraction().set(a1, a2, a3).at(Math.sin(Math.toRadians(elevationDeg)));
    }

    // Each of these is a weighted column, with a value for each slant.

    private static double[] misses(double zenithM, double[] a, List<Slant> slants) {
        ContinuedFraction mapping = new ContinuedFraction().set(a[0], a[1], a[2]);
        return slants.stream()
                .mapToDouble(slant -> slant.sin() * (slant.delayM - zenithM * mapping.at(slant.sin())))
                .toArray();
    }

    /** For a relative change of one coefficient. */
    private static double[] partials(double zenithM, double[] a, int index, List<Slant> slants) {
        double[] changed = a.clone();
        changed[index] *= 1 + SMALL_CHANGE;
        double[] before = misses(zenithM, a, slants);
        double[] after = misses(zenithM, changed, slants);
        return IntStream.range(0, before.length)
                .mapToDouble(i -> (before[i] - after[i]) / SMALL_CHANGE)
                .toArray();
    }

    private static double[] perMm(int index, List<Slant> slants) {
        double[] mm = new double[GRADIENTS];
        mm[index] = 1;
        var one = new Gradients();
        one.set(mm[0], mm[1], mm[2], mm[3], mm[4]);
        return slants.stream()
                .mapToDouble(slant -> slant.sin() * one.delayM(slant.azimuthDeg, slant.elevationDeg))
                .toArray();
    }
}
