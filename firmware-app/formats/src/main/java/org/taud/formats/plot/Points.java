package org.taud.formats.plot;

/** One named set of points, in bounded memory: of a long run it keeps every second, then every fourth, and so on. */
public final class Points {
    private static final int MOST = 4096;

    final String name;
    final double[] x = new double[MOST];
    final double[] y = new double[MOST];
    int size;
    private long offered;
    private long stride = 1;

    Points(String name) {
        this.name = name;
    }

    public void add(double atX, double atY) {
        if (!Double.isFinite(atX) || !Double.isFinite(atY) || offered++ % stride != 0) {
            return;
        }
        if (size == MOST) {
            size /= 2;
            stride *= 2;
            for (int i = 0; i < size; i++) {
                x[i] = x[2 * i];
                y[i] = y[2 * i];
            }
        }
        x[size] = atX;
        y[size++] = atY;
    }

    boolean isThinned() {
        return stride > 1;
    }
}
