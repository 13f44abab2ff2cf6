package org.taud.models.troposphere;

/**
 * The coefficients of the continued fraction that every mapping function here uses. It is 1 at the zenith. With E the
 * geometric elevation, it is that of the IERS Conventions (2010), eq. 9.9:
 *
 * <pre>
 * m(E) = (1 + a/(1 + b/(1 + c))) / (sin E + a/(sin E + b/(sin E + c)))
 * </pre>
 *
 * <p>The {@link Troposphere} that owns it updates it in place.
 */
public final class ContinuedFraction {
    private double a = Double.NaN;
    private double b = Double.NaN;
    private double c = Double.NaN;
    private double numerator = Double.NaN;

    ContinuedFraction() {}

    ContinuedFraction set(double a, double b, double c) {
        this.a = a;
        this.b = b;
        this.c = c;
        numerator = 1 + a / (1 + b / (1 + c));
        return this;
    }

    /** Returns m(E), rearranged to need only one division. */
    double at(double sinElevation) {
        double inner = sinElevation * (sinElevation + c) + b;
        return numerator * inner / (sinElevation * inner + a * (sinElevation + c));
    }

    /** {@return the dimensionless coefficient a, or NaN until it is set} */
    public double a() {
        return a;
    }

    /** {@return the dimensionless coefficient b, or NaN until it is set} */
    public double b() {
        return b;
    }

    /** {@return the dimensionless coefficient c, or NaN until it is set} */
    public double c() {
        return c;
    }
}
