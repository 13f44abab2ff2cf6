package org.taud.models.orbit;

import java.util.Arrays;

/** A satellite's Earth-fixed positions, and perhaps velocities, at epochs in TAI. Immutable. */
public final class Orbit {
    public static final int MIN_EPOCHS = 8;

    /**
     * The name that {@link #MIN_EPOCHS} had in 0.1.0.
     *
     * @deprecated use {@link #MIN_EPOCHS}
     */
    @Deprecated
    public static final int LEAST_EPOCHS = MIN_EPOCHS;

    private final double[] taiS;
    private final double[] positionsM;
    private final double[] velocitiesMPerS;

    /**
     * Takes x, y and z for each epoch in turn.
     *
     * @param taiS {@linkplain org.taud.models.time.TimeScale labels}, rising
     * @param velocitiesMPerS empty to have them derived from the positions
     */
    public Orbit(double[] taiS, double[] positionsM, double[] velocitiesMPerS) {
        if (taiS.length < MIN_EPOCHS
                || positionsM.length != 3 * taiS.length
                || (velocitiesMPerS.length != 0 && velocitiesMPerS.length != positionsM.length)) {
            throw new IllegalArgumentException("expected " + MIN_EPOCHS + " or more epochs, with x, y and z for each");
        }
        this.taiS = Arrays.copyOf(taiS, taiS.length);
        this.positionsM = Arrays.copyOf(positionsM, positionsM.length);
        this.velocitiesMPerS = Arrays.copyOf(velocitiesMPerS, velocitiesMPerS.length);
    }

    public int size() {
        return taiS.length;
    }

    public double taiS(int epoch) {
        return taiS[epoch];
    }

    public double firstTaiS() {
        return taiS[0];
    }

    public double lastTaiS() {
        return taiS[taiS.length - 1];
    }

    public boolean covers(double atTaiS) {
        return atTaiS >= firstTaiS() && atTaiS <= lastTaiS();
    }

    /** The epoch at the start of the step that holds this time. */
    public int stepAt(double atTaiS) {
        int found = Arrays.binarySearch(taiS, atTaiS);
        return Math.max(0, Math.min(taiS.length - 2, found >= 0 ? found : -found - 2));
    }

    boolean hasVelocities() {
        return velocitiesMPerS.length > 0;
    }

    /** Columns 0 to 2 are the position, and 3 to 5 the velocity. */
    double value(int epoch, int column) {
        return column < 3 ? positionsM[3 * epoch + column] : velocitiesMPerS[3 * epoch + column - 3];
    }
}
