package org.taud.models.sky;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.taud.models.math.Polynomial;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/** The Earth orientation parameters (EOP) of consecutive days, interpolated by cubics. Immutable. */
public final class EopTable {
    private static final int POINTS = 4;

    /**
     * The parameters at one time.
     *
     * @param xpRad the x of polar motion, in radians
     * @param ypRad the y of polar motion, in radians
     * @param ut1MinusTaiS UT1 minus TAI in seconds. Unlike UT1 minus UTC, it does not jump at a leap second
     * @param dxRad the celestial pole's offset dX from IAU 2006/2000A, in radians
     * @param dyRad the celestial pole's offset dY, in radians
     * @param ut1SigmaS the standard deviation of UT1 in seconds, or 0 if it is not stated
     */
    public record Eop(double xpRad, double ypRad, double ut1MinusTaiS, double dxRad, double dyRad, double ut1SigmaS) {}

    private final int firstMjd;
    private final List<Eop> days;

    /**
     * Creates a table from a copy of the list.
     *
     * @param firstMjd the modified Julian day of the first entry
     * @param days the parameters at 00:00 UTC of each day, without gaps
     * @throws IllegalArgumentException if there are fewer than two days
     */
    public EopTable(int firstMjd, List<Eop> days) {
        if (days.size() < 2) {
            throw new IllegalArgumentException("at least two days are needed");
        }
        this.firstMjd = firstMjd;
        this.days = List.copyOf(days);
    }

    /** {@return the first time that is covered, which is 00:00 UTC of the first day} */
    public Utc start() {
        return midnight(0);
    }

    /** {@return the last time that is covered, which is 00:00 UTC of the last day} */
    public Utc end() {
        return midnight(days.size() - 1);
    }

    /** Throws {@link NotCoveredException} if the time, in TT, is outside the table. */
    Eop at(Epoch tt) {
        int last = days.size() - 1;
        if (secondsSince(0, tt) < 0 || secondsSince(last, tt) > 0) {
            throw new NotCoveredException(
                    "the time is outside the EOP table, which covers " + start() + " to " + end());
        }
        int first = Math.max(0, Math.min(tt.mjd() - firstMjd - 1, days.size() - POINTS));
        List<Eop> near = days.subList(first, Math.min(days.size(), first + POINTS));
        double[] daysS = new double[near.size()];
        Arrays.setAll(daysS, day -> -secondsSince(first + day, tt));
        return new Eop(
                cubic(daysS, near, Eop::xpRad),
                cubic(daysS, near, Eop::ypRad),
                cubic(daysS, near, Eop::ut1MinusTaiS),
                cubic(daysS, near, Eop::dxRad),
                cubic(daysS, near, Eop::dyRad),
                Math.abs(cubic(daysS, near, Eop::ut1SigmaS)));
    }

    private static double cubic(double[] daysS, List<Eop> near, ToDoubleFunction<Eop> parameter) {
        var cubic = new Polynomial(POINTS);
        for (int day = 0; day < daysS.length; day++) {
            cubic.add(daysS[day], parameter.applyAsDouble(near.get(day)));
        }
        return cubic.value(0);
    }

    private double secondsSince(int day, Epoch tt) {
        return tt.secondsSince(Epoch.of(midnight(day)));
    }

    private Utc midnight(int day) {
        return new Utc(firstMjd + day, 0);
    }
}
