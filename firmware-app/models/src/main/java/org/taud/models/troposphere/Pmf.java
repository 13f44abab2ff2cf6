package org.taud.models.troposphere;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taud.models.Quantity;
import org.taud.models.math.LeastSquares;

/**
 * The Potsdam mapping function with its gradients, fitted to ray-traced slants as in Drożdżewski et al. (2019). A slant
 * delay is the zenith delay times a {@link ContinuedFraction}, plus the {@link Gradients}.
 *
 * @param zenithM the total zenith delay, in metres
 * @param a1 the a of the continued fraction
 * @param a2 its b
 * @param a3 its c
 * @param gnMm the north gradient, in mm
 * @param geMm the east gradient, in mm
 * @param gnnMm the factor of cos²A, in mm
 * @param gneMm the factor of cos A sin A, in mm
 * @param geeMm the factor of sin²A, in mm
 */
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
    /** The fit is nearly linear, and converges in four Gauss-Newton iterations. */
    private static final int ITERATIONS = 6;

    private static final double RELATIVE_STEP = 1e-5;
    private static final int GRADIENTS = 5;

    /**
     * The delay in one direction.
     *
     * @param azimuthDeg in degrees from north through east
     * @param elevationDeg geometric, in degrees
     * @param delayM one way, in metres
     */
    public record Slant(double azimuthDeg, double elevationDeg, double delayM) {
        private double sin() {
            return Math.sin(Math.toRadians(elevationDeg));
        }
    }

    /**
     * {@return the least-squares fit to some slants} The coefficients are fitted first, and the gradients to what
     * remains. Both fits multiply a residual by the sine of its elevation, which is taud's own choice.
     *
     * @param zenithM the zenith delay in metres, which is held fixed
     * @param slants the same evenly spread azimuths at each elevation, so that the first fit is one of their means
     */
    public static Pmf fit(double zenithM, List<Slant> slants) {
        double[] a = {1.25e-3, 2.9e-3, 62e-3};
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] residuals = residuals(zenithM, a, slants);
            var step = new LeastSquares(
                    IntStream.range(0, a.length)
                            .mapToObj(i -> partials(zenithM, a, i, slants))
                            .toList(),
                    residuals);
            Arrays.setAll(a, i -> a[i] * (1 + step.coefficient(i)));
        }
        var g = new LeastSquares(
                IntStream.range(0, GRADIENTS)
                        .mapToObj(i -> gradientPartials(i, slants))
                        .toList(),
                residuals(zenithM, a, slants));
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

    /** {@return whether the coefficients and gradients are in their {@link Quantity} ranges} Real weather always is. */
    public boolean isPossible() {
        return Quantity.A1.allows(a1)
                && Quantity.A2.allows(a2)
                && Quantity.A3.allows(a3)
                && DoubleStream.of(gnMm, geMm, gnnMm, gneMm, geeMm).allMatch(Quantity.GRADIENT_MM::allows);
    }

    /**
     * {@return the one-way slant delay, in metres}
     *
     * @param azimuthDeg in degrees from north through east
     * @param elevationDeg geometric; the fit holds from the lowest slant's elevation up to 90°
     * @throws IllegalArgumentException if a gradient is out of range
     */
    public double slantM(double azimuthDeg, double elevationDeg) {
        var gradients = new Gradients();
        gradients.set(gnMm, geMm, gnnMm, gneMm, geeMm);
        return symmetricM(elevationDeg) + gradients.delayM(azimuthDeg, elevationDeg);
    }

    /**
     * {@return the one-way slant delay without the gradients, in metres}
     *
     * @param elevationDeg geometric; the fit holds from the lowest slant's elevation up to 90°
     */
    public double symmetricM(double elevationDeg) {
        return zenithM * new ContinuedFraction().set(a1, a2, a3).at(Math.sin(Math.toRadians(elevationDeg)));
    }

    // Each of the methods below returns a weighted column of the fit, with a value for each slant.

    private static double[] residuals(double zenithM, double[] a, List<Slant> slants) {
        ContinuedFraction mapping = new ContinuedFraction().set(a[0], a[1], a[2]);
        return slants.stream()
                .mapToDouble(slant -> slant.sin() * (slant.delayM - zenithM * mapping.at(slant.sin())))
                .toArray();
    }

    /** Returns the derivatives for a relative change of one coefficient. */
    private static double[] partials(double zenithM, double[] a, int index, List<Slant> slants) {
        double[] changed = a.clone();
        changed[index] *= 1 + RELATIVE_STEP;
        double[] before = residuals(zenithM, a, slants);
        double[] after = residuals(zenithM, changed, slants);
        return IntStream.range(0, before.length)
                .mapToDouble(i -> (before[i] - after[i]) / RELATIVE_STEP)
                .toArray();
    }

    private static double[] gradientPartials(int index, List<Slant> slants) {
        double[] mm = new double[GRADIENTS];
        mm[index] = 1;
        var one = new Gradients();
        one.set(mm[0], mm[1], mm[2], mm[3], mm[4]);
        return slants.stream()
                .mapToDouble(slant -> slant.sin() * one.delayM(slant.azimuthDeg, slant.elevationDeg))
                .toArray();
    }
}
