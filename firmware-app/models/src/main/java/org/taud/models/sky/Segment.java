package org.taud.models.sky;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.math.Polynomial;
import org.taud.models.time.Epoch;

/**
 * A part of an orbit that is smooth enough to interpolate, like a segment of a CCSDS OEM. The samples need not be
 * evenly spaced. The frame and time scale are those of its {@link Trajectory.Centre}. Immutable.
 */
public final class Segment {
    /** A polynomial across a greater change of step oscillates, and such a change often marks a manoeuvre. */
    private static final double MAX_STEP_RATIO = 4;

    /**
     * One line of an orbit's table.
     *
     * @param time in TT around the Earth, and in TDB elsewhere
     * @param motion relative to the centre, on the ICRF's axes
     */
    public record Sample(Epoch time, Motion motion) {}

    /**
     * How to interpolate between samples.
     *
     * @param isHermite whether the polynomial matches the velocities too, and so needs half as many samples as
     *     Lagrange's
     * @param degree the polynomial's degree, 1 or more. Hermite's is raised to the next odd number, and to at least 3
     */
    public record Interpolation(boolean isHermite, int degree) {
        int samples() {
            return Math.max(2, isHermite ? (degree + 2) / 2 : degree + 1);
        }
    }

    private final List<Sample> samples;
    private final Interpolation interpolation;
    private final Epoch start;
    private final Epoch end;

    /**
     * Creates a segment from a copy of the list. The arguments are not checked.
     *
     * @param samples two or more, in order of time
     * @param interpolation the kind and degree of polynomial
     * @param start the first usable time, no earlier than the first sample
     * @param end the last usable time, no later than the last sample
     */
    public Segment(List<Sample> samples, Interpolation interpolation, Epoch start, Epoch end) {
        this.samples = List.copyOf(samples);
        this.interpolation = interpolation;
        this.start = start;
        this.end = end;
    }

    int samples() {
        return samples.size();
    }

    Epoch start() {
        return start;
    }

    Epoch end() {
        return end;
    }

    /** Returns the time itself if it is covered, and otherwise the nearer end. */
    Epoch nearest(Epoch time) {
        return time.secondsSince(start) < 0 ? start : time.secondsSince(end) > 0 ? end : time;
    }

    /** Returns whether the segment neither begins, ends nor changes its step between these times. */
    boolean isEven(Epoch from, Epoch to) {
        if (to.secondsSince(start) < 0 || from.secondsSince(end) > 0) {
            return true;
        }
        int first = indexBefore(from);
        return from.secondsSince(start) >= 0
                && to.secondsSince(end) <= 0
                && IntStream.rangeClosed(first, indexBefore(to)).allMatch(step -> isSimilarStep(step, stepS(first)));
    }

    Motion at(Epoch time, String name) {
        int before = indexBefore(time);
        double stepS = stepS(before);
        int first = before;
        int last = before + 1;
        while (last - first + 1 < interpolation.samples()) {
            boolean canGoBack = isSimilarStep(first - 1, stepS);
            boolean canGoOn = isSimilarStep(last, stepS);
            if (canGoBack && (!canGoOn || before - first < last - before)) {
                first--;
            } else if (canGoOn) {
                last++;
            } else {
                break;
            }
        }
        boolean isShort = last - first + 1 < interpolation.samples();
        if (isShort && last == first + 1 && isGap(before)) {
            throw new NotCoveredException("the orbit of " + name + " has a hole from "
                    + samples.get(first).time() + " to " + samples.get(last).time());
        }
        return polynomial(samples.subList(first, last + 1), interpolation.isHermite() || isShort, time);
    }

    private static Motion polynomial(List<Sample> near, boolean withVelocities, Epoch time) {
        var polynomial = new Polynomial(2 * near.size());
        double[] positionM = new double[3];
        double[] velocityMPerS = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            polynomial.clear();
            for (Sample sample : near) {
                double atS = sample.time().secondsSince(time);
                double sampleM = sample.motion().positionM().toArray()[axis];
                if (withVelocities) {
                    polynomial.add(atS, sampleM, sample.motion().velocityMPerS().toArray()[axis]);
                } else {
                    polynomial.add(atS, sampleM);
                }
            }
            positionM[axis] = polynomial.value(0);
            velocityMPerS[axis] = polynomial.slope(0);
        }
        return new Motion(new Vector3D(positionM), new Vector3D(velocityMPerS));
    }

    private int indexBefore(Epoch time) {
        int low = 0;
        int high = samples.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (time.secondsSince(samples.get(middle).time()) < 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private boolean isSimilarStep(int step, double stepS) {
        return stepS(step) <= MAX_STEP_RATIO * stepS && stepS <= MAX_STEP_RATIO * stepS(step);
    }

    private boolean isGap(int step) {
        return samples.size() > 2 && !(stepS(step - 1) > stepS(step)) && !(stepS(step + 1) > stepS(step));
    }

    /** Returns the time from this sample to the next, or NaN beyond the ends. */
    private double stepS(int index) {
        return index < 0 || index + 1 >= samples.size()
                ? Double.NaN
                : samples.get(index + 1).time().secondsSince(samples.get(index).time());
    }
}
