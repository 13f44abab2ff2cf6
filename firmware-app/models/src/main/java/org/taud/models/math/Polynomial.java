package org.taud.models.math;

/** The polynomial through some points, in Newton's form. Its owner refits it in place, and nothing is allocated. */
public final class Polynomial {
    private final double[] nodes;
    private final double[] differences;
    private int size;

    public Polynomial(int maxPoints) {
        nodes = new double[maxPoints];
        differences = new double[maxPoints];
    }

    public void clear() {
        size = 0;
    }

    /** Makes it pass through one more point. */
    public void add(double x, double y) {
        double difference = y;
        for (int i = 0; i < size; i++) {
            difference = (difference - differences[i]) / (x - nodes[i]);
        }
        nodes[size] = x;
        differences[size++] = difference;
    }

    /** The same, with a slope there. That counts as two points. */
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

    public double value(double x) {
        double value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = value * (x - nodes[i]) + differences[i];
        }
        return value;
    }

    public double slope(double x) {
        double value = 0;
        double slope = 0;
        for (int i = size - 1; i >= 0; i--) {
            slope = slope * (x - nodes[i]) + value;
            value = value * (x - nodes[i]) + differences[i];
        }
        return slope;
    }

    /** Writes the coefficient of each power, from the constant up. */
    public void expand(double[] into) {
        for (int node = size - 1; node >= 0; node--) {
            into[node] = differences[node];
            for (int power = node; power < size - 1; power++) {
                into[power] -= nodes[node] * into[power + 1];
            }
        }
    }
}
