package org.taud.formats.ilrs;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.Words;
import org.taud.models.internal.math.RobustStatistics;
import org.taud.models.math.Polynomial;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.time.Gregorian;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/** Builds an ephemeris from the position records (10) of a CPF, and checks that they lie on one smooth orbit. */
final class CpfPositions {
    private static final double MIN_RADIUS_M = 6.4e6;
    private static final double MAX_RADIUS_M = 1e9;

    /** Real files stay under a metre. Manoeuvres and joined arcs must be accepted, and may give some tens of metres. */
    private static final double MAX_ROUGHNESS_M = 100;

    /** A file that begins this soon after a leap second may still flag it, and use the time scale from before it. */
    private static final int DAYS_STILL_FLAGGED = 7;

    private static final int NEIGHBOURS = Ephemeris.POINTS / 2;

    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final DoubleStream.Builder timeLabels = DoubleStream.builder();
    private final DoubleStream.Builder lineNumbers = DoubleStream.builder();
    private String file = "";
    private int size;
    private int firstMjd;
    private int lastMjd;
    private double lastLabelS;
    private int leapS;
    private @Nullable Line firstFlagged;
    private int flagged;
    private int unflaggedBefore;
    private int firstMjdAfterLeap = Integer.MAX_VALUE;

    int size() {
        return size;
    }

    /** Adds a position record. A step of 0 means that the steps are uneven. */
    void add(Line line, double stepS) {
        if (line.integer(1, "the direction flag", 0, 2) != 0) {
            throw line.error("separate transmit and receive legs are for the Moon and transponders; "
                    + "taud reads predictions of satellites only");
        }
        int mjd = line.integer(2, "the modified Julian day", 36_000, 125_000);
        if (size == 0) {
            file = line.file();
            firstMjd = mjd;
        }
        double labelS = (double) (mjd - firstMjd) * Utc.S_PER_DAY + line.number(3, "the second", 0, Utc.S_PER_DAY + 1);
        if (size > 0 && labelS <= lastLabelS) {
            throw line.error("the time is not after that of the position before");
        }
        if (size > 0 && stepS > 0 && labelS - lastLabelS > 1.5 * stepS + 1) {
            throw line.error("positions are missing: " + Words.number(labelS - lastLabelS)
                    + " s have passed since the one before, where H2 promises " + Words.number(stepS));
        }
        noteLeap(line, mjd, line.integer(4, "the leap second flag", -1, 100));
        double x = line.number(5, "x");
        double y = line.number(6, "y");
        double z = line.number(7, "z");
        double radiusM = Math.sqrt(x * x + y * y + z * z);
        if (radiusM < MIN_RADIUS_M || radiusM > MAX_RADIUS_M) {
            throw line.error("the position is " + Math.round(radiusM) + " m from the Earth's centre: not an orbit");
        }
        coordinates.add(x).add(y).add(z);
        timeLabels.add(labelS);
        lineNumbers.add((double) line.lineNumber());
        lastLabelS = labelS;
        lastMjd = mjd;
        size++;
    }

    /**
     * Builds the ephemeris. In the ILRS's convention, times run on through a leap second, and a flag marks the
     * positions after it. Some writers give true UTC instead. One second is kilometres of orbit, so the interpretation
     * that gives the smoother orbit is the right one.
     */
    Ephemeris ephemeris() {
        requireCredibleLeap();
        double[] xyzM = coordinates.build().toArray();
        double[] seconds = timeLabels.build().toArray();
        Roughness roughness = Roughness.of(seconds, xyzM);
        if (leapS != 0) {
            double leapAtS = (double) (firstMjdAfterLeap - firstMjd) * Utc.S_PER_DAY;
            double[] shifted = Arrays.stream(seconds)
                    .map(labelS -> labelS >= leapAtS ? labelS + leapS : labelS)
                    .toArray();
            Roughness ifShifted = Roughness.of(shifted, xyzM);
            if (firstMjdAfterLeap > firstMjd && ifShifted.worstM() < roughness.worstM()) {
                seconds = shifted;
                roughness = ifShifted;
            }
        }
        if (roughness.worstM() > MAX_ROUGHNESS_M + 100 * roughness.medianM()) {
            throw new BadInputException(
                    file,
                    (long) lineNumbers.build().toArray()[roughness.worstIndex()],
                    "the position here, or one near it, lies " + Math.round(roughness.worstM())
                            + " m off the orbit of its neighbours: the file is damaged");
        }
        return new Ephemeris(firstMjd, seconds, xyzM, firstMjdAfterLeap, leapS);
    }

    /**
     * Only the sign of the flag is used. It should be the size of the leap, but the format's words "the new leap
     * second" can also be read as the new TAI - UTC.
     */
    private void noteLeap(Line line, int mjd, int flag) {
        int known = size == 0 ? 0 : LeapSeconds.taiMinusUtcS(mjd) - LeapSeconds.taiMinusUtcS(lastMjd);
        if (known != 0) {
            leapS = known;
            firstMjdAfterLeap = mjd;
            firstFlagged = null;
        } else if (leapS == 0 && flag != 0) {
            leapS = Integer.signum(flag);
            firstMjdAfterLeap = mjd;
            firstFlagged = line;
            unflaggedBefore = size;
        }
        flagged += flag == 0 ? 0 : 1;
    }

    /**
     * Checks a leap second that taud does not know of. Only the flag shows it, and a stray digit there would shift the
     * orbit by a second.
     */
    private void requireCredibleLeap() {
        if (firstFlagged == null) {
            return;
        }
        int dayOfMonth = Gregorian.dayOfMonth((long) firstMjdAfterLeap - Utc.UNIX_EPOCH_MJD);
        if (unflaggedBefore + flagged != size || dayOfMonth > (unflaggedBefore == 0 ? DAYS_STILL_FLAGGED : 1)) {
            throw firstFlagged.error(
                    "the leap second flag is set here, but not on every position from the start of a month on");
        }
    }

    /** How far positions lie from the polynomial through their neighbours. */
    private record Roughness(double medianM, double worstM, int worstIndex) {
        static Roughness of(double[] seconds, double[] xyzM) {
            double[] residualsM = IntStream.range(NEIGHBOURS, seconds.length - NEIGHBOURS)
                    .mapToDouble(index -> residualM(seconds, xyzM, index))
                    .toArray();
            if (residualsM.length == 0) {
                return new Roughness(0, 0, 0);
            }
            int worst = 0;
            for (int i = 1; i < residualsM.length; i++) {
                worst = residualsM[i] > residualsM[worst] ? i : worst;
            }
            return new Roughness(RobustStatistics.upperMedian(residualsM), residualsM[worst], worst + NEIGHBOURS);
        }

        /** How far a position is from the polynomial through its neighbours. */
        private static double residualM(double[] seconds, double[] xyzM, int index) {
            var polynomial = new Polynomial(2 * NEIGHBOURS);
            double squaresM2 = 0;
            for (int axis = 0; axis < 3; axis++) {
                polynomial.clear();
                for (int i = index - NEIGHBOURS; i <= index + NEIGHBOURS; i++) {
                    if (i != index) {
                        polynomial.add(seconds[i] - seconds[index], xyzM[3 * i + axis]);
                    }
                }
                double residualM = xyzM[3 * index + axis] - polynomial.value(0);
                squaresM2 += residualM * residualM;
            }
            return Math.sqrt(squaresM2);
        }
    }
}
