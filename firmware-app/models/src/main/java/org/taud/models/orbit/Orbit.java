package org.taud.models.orbit;

import java.util.Arrays;

/**
 * A satellite's Earth-fixed positions, with or without velocities, at epochs in TAI. Times are
 * {@linkplain org.taud.models.time.TimeScale labels} in seconds. Immutable.
 */
public final class Orbit {
    /** The fewest epochs that an orbit may have. */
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
     * Creates an orbit from copies of the arrays.
     *
     * @param taiS the epochs as TAI labels in seconds. They must rise, which is not checked
     * @param positionsM the Earth-fixed x, y and z of each epoch in turn, in metres
     * @param velocitiesMPerS their rates in the Earth-fixed frame in m/s, or none to have them derived from the
     *     positions
     * @throws IllegalArgumentException if there are too few epochs, or the lengths do not match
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

    /** {@return the number of epochs} */
    public int size() {
        return taiS.length;
    }

    /**
     * {@return an epoch's TAI label, in seconds}
     *
     * @param epoch its index, from 0
     */
    public double taiS(int epoch) {
        return taiS[epoch];
    }

    /** {@return the first epoch's TAI label, in seconds} */
    public double firstTaiS() {
        return taiS[0];
    }

    /** {@return the last epoch's TAI label, in seconds} */
    public double lastTaiS() {
        return taiS[taiS.length - 1];
    }

    /**
     * {@return whether a time lies from the first epoch to the last}
     *
     * @param atTaiS a TAI label in seconds
     */
    public boolean covers(double atTaiS) {
        return atTaiS >= firstTaiS() && atTaiS <= lastTaiS();
    }

    /**
     * {@return the index of the epoch that begins the step which holds a time} Outside the orbit it is the nearest
     * step's.
     *
     * @param atTaiS a TAI label in seconds
     */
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
