package org.taud.models.troposphere;

import org.taud.models.Quantity;
import org.taud.models.math.Degrees;

/**
 * The horizontal gradients of the delay, to first and second order, as in Drożdżewski et al. (2019). At the azimuth A
 * and the elevation E they add this to a slant delay:
 *
 * <pre>
 * mg(E) (GN cos A + GE sin A + GNN cos²A + GNE cos A sin A + GEE sin²A)
 * mg(E) = 1/(sin E tan E + 0.0032)
 * </pre>
 *
 * <p>The function mg is that of Chen and Herring (1997), as in the IERS Conventions (2010), eq. 9.12. All gradients are
 * 0 until they are set.
 */
public final class Gradients {
    private double gnMm;
    private double geMm;
    private double gnnMm;
    private double gneMm;
    private double geeMm;
    private boolean isAnyNonZero;

    Gradients() {}

    /**
     * Sets all five gradients, each from -20 to 20 mm.
     *
     * @param gnMm GN, positive if the delay is larger to the north
     * @param geMm GE, positive if the delay is larger to the east
     * @param gnnMm GNN, the factor of cos²A
     * @param gneMm GNE, the factor of cos A sin A, with no factor 2
     * @param geeMm GEE, the factor of sin²A
     * @throws IllegalArgumentException if one is out of range, in which case none is changed
     */
    public void set(double gnMm, double geMm, double gnnMm, double gneMm, double geeMm) {
        Quantity.GRADIENT_MM.require(gnMm);
        Quantity.GRADIENT_MM.require(geMm);
        Quantity.GRADIENT_MM.require(gnnMm);
        Quantity.GRADIENT_MM.require(gneMm);
        Quantity.GRADIENT_MM.require(geeMm);
        this.gnMm = gnMm;
        this.geMm = geMm;
        this.gnnMm = gnnMm;
        this.gneMm = gneMm;
        this.geeMm = geeMm;
        isAnyNonZero = gnMm != 0 || geMm != 0 || gnnMm != 0 || gneMm != 0 || geeMm != 0;
    }

    double delayM(double azimuthDeg, double elevationDeg) {
        if (!isAnyNonZero) {
            return 0;
        }
        double north = Degrees.cos(azimuthDeg);
        double east = Degrees.sin(azimuthDeg);
        double sumMm = gnMm * north + geMm * east + gnnMm * north * north + gneMm * north * east + geeMm * east * east;
        double sin = Degrees.sin(elevationDeg);
        double cos = Degrees.cos(elevationDeg);
        // This is mg(E), in a form that is safe at the zenith.
        return 1e-3 * sumMm * cos / (sin * sin + 0.0032 * cos);
    }

    /** {@return GN in mm, positive if the delay is larger to the north} */
    public double gnMm() {
        return gnMm;
    }

    /** {@return GE in mm, positive if the delay is larger to the east} */
    public double geMm() {
        return geMm;
    }

    /** {@return GNN in mm, the factor of cos²A} */
    public double gnnMm() {
        return gnnMm;
    }

    /** {@return GNE in mm, the factor of cos A sin A} */
    public double gneMm() {
        return gneMm;
    }

    /** {@return GEE in mm, the factor of sin²A} */
    public double geeMm() {
        return geeMm;
    }
}
