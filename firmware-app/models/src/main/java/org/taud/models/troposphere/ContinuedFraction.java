package org.taud.models.troposphere;

/** The three-term form of every mapping function here, 1 at the zenith. Its owner updates it in place. */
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

    /** The numerator over s + a / (s + b / (s + c)), with one division. */
    double at(double sinElevation) {
        double inner = sinElevation * (sinElevation + c) + b;
        return numerator * inner / (sinElevation * inner + a * (sinElevation + c));
    }

    public double a() {
        return a;
    }

    public double b() {
        return b;
    }

    public double c() {
        return c;
    }
}
