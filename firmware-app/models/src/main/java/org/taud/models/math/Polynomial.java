package org.taud.models.math;

/**
 * The interpolating polynomial through some points, in Newton's form of divided differences. It is refitted in place,
 * so nothing allocates. Not thread-safe.
 */
public final class Polynomial {
    private final double[] nodes;
    private final double[] differences;
    private int size;

    /**
     * Creates a polynomial without points, which is 0 everywhere.
     *
     * @param maxPoints the most points that it will hold, which is one more than its highest degree
     */
    public Polynomial(int maxPoints) {
        nodes = new double[maxPoints];
        differences = new double[maxPoints];
    }

    /** Removes all points. */
    public void clear() {
        size = 0;
    }

    /**
     * Makes the polynomial pass through one more point.
     *
     * @param x different from that of every earlier point
     * @param y the value there
     */
    public void add(double x, double y) {
        double difference = y;
        for (int i = 0; i < size; i++) {
            difference = (difference - differences[i]) / (x - nodes[i]);
        }
        nodes[size] = x;
        differences[size++] = difference;
    }

    /**
     * Makes the polynomial pass through one more point with a given slope, as in Hermite interpolation. This counts as
     * two points.
     *
     * @param x different from that of every earlier point
     * @param y the value there
     * @param slope dy/dx there
     */
    public void add(double x, double y, double slope) {
        add(x, y);
        double product = 1;
        for (int i = 0; i < size - 1; i++) {
            product *= x - nodes[i];
        }
        double difference = (slope - slope(x)) / product;
        nodes[size] = x;
        differences[size++] = difference;
    }

    /**
     * {@return the value of the polynomial}
     *
     * @param x anywhere; outside the points the result is an extrapolation
     */
    public double value(double x) {
        double value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = value * (x - nodes[i]) + differences[i];
        }
        return value;
    }

    /**
     * {@return the derivative dy/dx of the polynomial}
     *
     * @param x anywhere; outside the points the result is an extrapolation
     */
    public double slope(double x) {
        double value = 0;
        double slope = 0;
        for (int i = size - 1; i >= 0; i--) {
            slope = slope * (x - nodes[i]) + value;
            value = value * (x - nodes[i]) + differences[i];
        }
        return slope;
    }

    /**
     * Writes the coefficient of each power of x, from the constant up.
     *
     * @param into an array with at least one element for each point. Any further elements stay as they are
     */
    public void expand(double[] into) {
        for (int node = size - 1; node >= 0; node--) {
            into[node] = differences[node];
            for (int power = node; power < size - 1; power++) {
                into[power] -= nodes[node] * into[power + 1];
            }
        }
    }
}
