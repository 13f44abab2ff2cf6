package org.taud.models.troposphere;

import org.taud.models.Quantity;
import org.taud.models.math.Degrees;

/** The atmosphere's asymmetry, to first and second order: Drożdżewski et al. (2019). All zero until set. */
public final class Gradients {
    private double gnMm;
    private double geMm;
    private double gnnMm;
    private double gneMm;
    private double geeMm;
    private boolean any;

    Gradients() {}

    /** North and east, then the second order. {@code gneMm} multiplies cos A sin A, with no factor 2. */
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
        any = gnMm != 0 || geMm != 0 || gnnMm != 0 || gneMm != 0 || geeMm != 0;
    }

    double delayM(double azimuthDeg, double elevationDeg) {
        if (!any) {
            return 0;
        }
        double north = Degrees.cos(azimuthDeg);
        double east = Degrees.sin(azimuthDeg);
        double sumMm = gnMm * north + geMm * east + gnnMm * north * north + gneMm * north * east + geeMm * east * east;
        double sin = Degrees.sin(elevationDeg);
        double cos = Degrees.cos(elevationDeg);
        // Chen and Herring's 1 / (sin E tan E + 0.0032), in a form that is safe at the zenith.
        return 1e-3 * sumMm * cos / (sin * sin + 0.0032 * cos);
    }

    public double gnMm() {
        return gnMm;
    }

    public double geMm() {
        return geMm;
    }

    public double gnnMm() {
        return gnnMm;
    }

    public double gneMm() {
        return gneMm;
    }

    public double geeMm() {
        return geeMm;
    }
}
