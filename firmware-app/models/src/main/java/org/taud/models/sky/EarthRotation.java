package org.taud.models.sky;

import org.jastronomy.jsofa.JSOFA;
import org.taud.models.time.Epoch;
import org.taud.models.time.TimeScale;

/**
 * Computes the Earth's orientation by the IAU 2006/2000A model, CIO based, as in the IERS Conventions (2010), chapter
 * 5. It calls the SOFA routines Xys06a, C2ixys, Era00, Sp00 and Pom00. Not thread-safe.
 */
public final class EarthRotation {
    /** The series take half a millisecond to evaluate. A cubic between nodes this close errs by under 1e-13 rad. */
    private static final int NODE_EVERY_S = 7200;

    private static final int X = 0;
    private static final int Y = 1;
    private static final int S = 2;
    private static final int TDB_MINUS_TT = 3;

    private final EopTable table;
    private final boolean withPoleOffsets;
    private final InterpolatedSeries series = new InterpolatedSeries(NODE_EVERY_S, tt -> {
        JSOFA.ICRFrame pole = JSOFA.jauXys06a(tt.julianDay(), tt.fractionOfDay());
        return new double[] {pole.cip.x, pole.cip.y, pole.s, tt.tdbMinusTtS()};
    });

    /**
     * Creates the model.
     *
     * @param table polar motion, UT1 and the celestial pole's offsets
     * @param withPoleOffsets whether to add the table's dX and dY to the model's celestial pole
     */
    public EarthRotation(EopTable table, boolean withPoleOffsets) {
        this.table = table;
        this.withPoleOffsets = withPoleOffsets;
    }

    /**
     * {@return the rotation between the ITRF and the GCRS}
     *
     * @param tt the time in TT
     * @throws NotCoveredException if the time is outside the EOP table
     */
    public Attitude at(Epoch tt) {
        EopTable.Eop eop = table.at(tt);
        double[] now = series.at(tt);
        Epoch ut1 = tt.plus(eop.ut1MinusTaiS() - TimeScale.TT.fromTaiS(0));
        return new Attitude(
                tt,
                tt.plus(now[TDB_MINUS_TT]),
                new Axes(JSOFA.jauC2ixys(
                        now[X] + (withPoleOffsets ? eop.dxRad() : 0),
                        now[Y] + (withPoleOffsets ? eop.dyRad() : 0),
                        now[S])),
                JSOFA.jauEra00(ut1.julianDay(), ut1.fractionOfDay()),
                eop.ut1SigmaS(),
                new Axes(JSOFA.jauPom00(eop.xpRad(), eop.ypRad(), JSOFA.jauSp00(tt.julianDay(), tt.fractionOfDay()))));
    }
}
