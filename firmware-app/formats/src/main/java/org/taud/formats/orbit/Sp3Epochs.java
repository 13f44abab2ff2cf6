package org.taud.formats.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.models.internal.math.RobustStatistics;
import org.taud.models.math.LeastSquares;
import org.taud.models.orbit.Orbit;
import org.taud.models.orbit.OrbitInterpolator;
import org.taud.models.orbit.OrbitState;
import org.taud.models.time.TimeScale;

/** Collects one satellite's SP3 records into an orbit along which one can integrate. */
final class Sp3Epochs {
    private static final int MAX_EPOCHS = 200_000;
    private static final double MIN_RADIUS_M = 6.4e6;

    /** The longest gap, as a fraction of a revolution. Interpolation across it costs the clock under a picosecond. */
    private static final double MAX_GAP_REVOLUTIONS = 0.1;

    /**
     * The largest relative change of the orbital period. In a real orbit, conservation of energy keeps it within 1e-4.
     * A wrong digit that is worth a kilometre or more exceeds this limit.
     */
    private static final double MAX_PERIOD_CHANGE = 0.003;

    private final String satellite;
    private final TimeScale scale;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder lineNumbers = DoubleStream.builder();
    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final DoubleStream.Builder velocities = DoubleStream.builder();
    private final TimeSeries.Builder clock = new TimeSeries.Builder();
    private double taiS = Double.NEGATIVE_INFINITY;
    private double lastKnownS = Double.NEGATIVE_INFINITY;
    private int epochs;
    private int known;
    private boolean awaitsVelocity;

    Sp3Epochs(String satellite, TimeScale scale) {
        this.satellite = satellite;
        this.scale = scale;
    }

    void begin(Line line, double labelS) {
        // Second 60 of a leap day belongs to that day, although its label counts as the start of the next.
        double nextS = line.numberOrNaN(6) >= 60 ? scale.toTaiS(labelS - 1) + 1 : scale.toTaiS(labelS);
        if (nextS <= taiS) {
            throw line.error("the epoch is not after the one before");
        }
        if (++epochs > MAX_EPOCHS) {
            throw line.error("over the limit of " + MAX_EPOCHS + " epochs");
        }
        taiS = nextS;
        awaitsVelocity = false;
    }

    /** Adds a position and a clock value. A position of 0 0 0 means unknown. */
    void addPosition(Line line, double[] km, double clockS) {
        double radiusM = 1000 * Math.sqrt(LeastSquares.sumOfSquares(km));
        if (lastKnownS == taiS) {
            throw line.error(satellite + " has two positions at this epoch");
        }
        if (radiusM > 0 && radiusM < MIN_RADIUS_M) {
            throw line.error("the position is " + Math.round(radiusM) + " m from the Earth's centre: not an orbit");
        }
        awaitsVelocity = radiusM > 0;
        if (radiusM > 0) {
            lastKnownS = taiS;
            known++;
            times.add(taiS);
            lineNumbers.add((double) line.lineNumber());
            Arrays.stream(km).forEach(value -> positions.add(1000 * value));
        }
        if (!Double.isNaN(clockS)) {
            clock.put(taiS, clockS);
        }
    }

    void addVelocity(double[] vector) {
        if (awaitsVelocity && LeastSquares.sumOfSquares(vector) > 0) {
            Arrays.stream(vector).forEach(velocities::add);
        }
        awaitsVelocity = false;
    }

    Sp3 finish(Line last, List<String> notes) {
        if (known < Orbit.MIN_EPOCHS) {
            throw last.error(satellite + " has " + known + " known positions: interpolation needs " + Orbit.MIN_EPOCHS);
        }
        if (known < epochs) {
            notes.add(satellite + " has no position at " + (epochs - known) + " of " + epochs + " epochs");
        }
        double[] epochsS = times.build().toArray();
        double[] positionsM = positions.build().toArray();
        var derived = new OrbitInterpolator(new Orbit(epochsS, positionsM, new double[0]));
        requireOneOrbit(derived, last.file(), lineNumbers.build().toArray());
        var orbit = new Orbit(epochsS, positionsM, checkedVelocities(derived, notes));
        return new Sp3(satellite, scale, orbit, clock.build(), List.copyOf(notes));
    }

    private void requireOneOrbit(OrbitInterpolator derived, String file, double[] lines) {
        Orbit orbit = derived.orbit();
        double[] periodsS = IntStream.range(0, known)
                .mapToDouble(i -> derived.at(orbit.taiS(i)).periodS())
                .toArray();
        double periodS = RobustStatistics.upperMedian(periodsS);
        if (Double.isNaN(periodS)) {
            throw new BadInputException(
                    file + ": the positions of " + satellite + " are no orbit around the Earth, or too far apart");
        }
        for (int i = 1; i < known; i++) {
            double gapS = orbit.taiS(i) - orbit.taiS(i - 1);
            if (gapS > MAX_GAP_REVOLUTIONS * periodS) {
                throw new BadInputException(
                        file,
                        (long) lines[i],
                        satellite + " has a hole of " + Math.round(gapS) + " s, from "
                                + Sp3.label(scale, orbit.taiS(i - 1))
                                + " to " + Sp3.label(scale, orbit.taiS(i)) + "; at most "
                                + Math.round(MAX_GAP_REVOLUTIONS * periodS)
                                + " s can be bridged, so split the file there");
            }
        }
        for (int i = 0; i < known; i++) {
            if (!(Math.abs(periodsS[i] / periodS - 1) < MAX_PERIOD_CHANGE)) {
                throw new BadInputException(
                        file,
                        (long) lines[i],
                        "the position of " + satellite + " here, or one near it, is off its orbit");
            }
        }
    }

    /**
     * The velocities in m/s, or none if they do not fit the positions. The format specifies dm/s, but some files have
     * m/s, so the unit is found by comparison with the positions.
     */
    private double[] checkedVelocities(OrbitInterpolator derived, List<String> notes) {
        double[] given = velocities.build().toArray();
        if (given.length == 3 * known) {
            for (double mPerUnit : new double[] {0.1, 1}) {
                if (IntStream.range(0, known).allMatch(i -> agrees(derived, i, given, mPerUnit))) {
                    if (mPerUnit == 1) {
                        notes.add("the velocities are in m/s, not the format's dm/s, and are read so");
                    }
                    return Arrays.stream(given).map(value -> value * mPerUnit).toArray();
                }
            }
        }
        if (given.length > 0) {
            notes.add("some velocities are missing or do not fit the positions, so all are derived from the positions");
        }
        return new double[0];
    }

    /** Whether the velocities agree within 1 m/s. At the ends of a file, a derived velocity is no better than that. */
    private static boolean agrees(OrbitInterpolator derived, int epoch, double[] given, double mPerUnit) {
        OrbitState state = derived.at(derived.orbit().taiS(epoch));
        return Math.abs(state.vxMPerS() - given[3 * epoch] * mPerUnit)
                        + Math.abs(state.vyMPerS() - given[3 * epoch + 1] * mPerUnit)
                        + Math.abs(state.vzMPerS() - given[3 * epoch + 2] * mPerUnit)
                < 1;
    }
}
