package org.taud.models.orbit;

import java.util.List;
import java.util.stream.Stream;
import org.taud.models.math.Polynomial;

/** Interpolates an orbit by Lagrange polynomials through up to 12 epochs. It allocates nothing. Not thread-safe. */
public final class OrbitInterpolator {
    private static final int POINTS = 12;

    /** Epochs that are closer than this would only amplify the file's rounding. */
    private static final double MIN_SPACING_S = 10;

    private final Orbit orbit;
    private final List<Polynomial> columns;
    private final OrbitState state = new OrbitState();
    private int step = -1;

    /**
     * Creates an interpolator.
     *
     * @param orbit without velocities, they are the derivative of the positions' polynomial
     */
    public OrbitInterpolator(Orbit orbit) {
        this.orbit = orbit;
        columns = Stream.generate(() -> new Polynomial(POINTS))
                .limit(orbit.hasVelocities() ? 6 : 3)
                .toList();
    }

    /** {@return the orbit that is interpolated} */
    public Orbit orbit() {
        return orbit;
    }

    /**
     * {@return the Earth-fixed position and velocity} The next call overwrites the object.
     *
     * @param taiS a TAI label in seconds
     * @throws IllegalArgumentException unless the orbit covers the time
     */
    public OrbitState at(double taiS) {
        if (!orbit.covers(taiS)) {
            throw new IllegalArgumentException("the time is outside the orbit");
        }
        if (step < 0 || taiS < orbit.taiS(step) || taiS > orbit.taiS(step + 1)) {
            step = orbit.stepAt(taiS);
            fit();
        }
        double timeS = taiS - orbit.taiS(step);
        return state.set(
                columns.get(0).value(timeS),
                columns.get(1).value(timeS),
                columns.get(2).value(timeS),
                velocity(0, timeS),
                velocity(1, timeS),
                velocity(2, timeS));
    }

    private double velocity(int axis, double timeS) {
        return orbit.hasVelocities()
                ? columns.get(axis + 3).value(timeS)
                : columns.get(axis).slope(timeS);
    }

    /**
     * Adds epochs from either side in turn. Around a gap they are spread out, since nodes that crowd at its edges would
     * bridge it badly.
     */
    private void fit() {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).clear();
        }
        double spacingS = Math.max(MIN_SPACING_S, (orbit.taiS(step + 1) - orbit.taiS(step)) / 2) - 1e-3;
        int before = step;
        int after = step + 1;
        for (int points = 0; points < POINTS && (before >= 0 || after < orbit.size()); points++) {
            if (before >= 0 && (points % 2 == 0 || after >= orbit.size())) {
                before = addAndMoveOn(before, -1, spacingS);
            } else {
                after = addAndMoveOn(after, 1, spacingS);
            }
        }
    }

    private int addAndMoveOn(int epoch, int direction, double spacingS) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(orbit.taiS(epoch) - orbit.taiS(step), orbit.value(epoch, i));
        }
        int next = epoch + direction;
        while (next >= 0 && next < orbit.size() && Math.abs(orbit.taiS(next) - orbit.taiS(epoch)) < spacingS) {
            next += direction;
        }
        return next;
    }
}
