package org.taud.models.sky;

import java.util.HashMap;
import java.util.Map;
import org.jastronomy.jsofa.JSOFA;
import org.taud.models.time.Epoch;
import org.taud.models.time.TimeScale;

/** Gives the Earth's attitude by IAU 2006/2000A, CIO based. Not thread-safe. */
public final class EarthRotation {
    /** The series take half a millisecond. A straight line between nodes this close errs by under 1e-12 rad. */
    private static final int NODE_EVERY_S = 300;

    private static final int NODES_KEPT = 1024;

    private record Node(double x, double y, double s, double tdbMinusTtS) {}

    private final EopTable table;
    private final boolean withPoleOffsets;
    private final Map<Epoch, Node> nodes = new HashMap<>();

    public EarthRotation(EopTable table, boolean withPoleOffsets) {
        this.table = table;
        this.withPoleOffsets = withPoleOffsets;
    }

    /** Throws {@link NotCoveredException} if the time is outside the EOP table. */
    public Attitude at(Epoch tt) {
        EopTable.Eop eop = table.at(tt);
        var before = new Epoch(tt.mjd(), NODE_EVERY_S * Math.floor(tt.seconds() / NODE_EVERY_S));
        Node from = node(before);
        Node to = node(before.plus(NODE_EVERY_S));
        double part = tt.secondsSince(before) / NODE_EVERY_S;
        Epoch ut1 = tt.plus(eop.ut1MinusTaiS() - TimeScale.TT.fromTaiS(0));
        return new Attitude(
                tt,
                tt.plus(from.tdbMinusTtS + part * (to.tdbMinusTtS - from.tdbMinusTtS)),
                new Axes(JSOFA.jauC2ixys(
                        from.x + part * (to.x - from.x) + (withPoleOffsets ? eop.dxRad() : 0),
                        from.y + part * (to.y - from.y) + (withPoleOffsets ? eop.dyRad() : 0),
                        from.s + part * (to.s - from.s))),
                JSOFA.jauEra00(ut1.julianDay(), ut1.fractionOfDay()),
                eop.ut1SigmaS(),
                new Axes(JSOFA.jauPom00(eop.xpRad(), eop.ypRad(), JSOFA.jauSp00(tt.julianDay(), tt.fractionOfDay()))));
    }

    private Node node(Epoch tt) {
        if (nodes.size() == NODES_KEPT) {
            nodes.clear();
        }
        return nodes.computeIfAbsent(tt, at -> {
            JSOFA.ICRFrame pole = JSOFA.jauXys06a(at.julianDay(), at.fractionOfDay());
            return new Node(pole.cip.x, pole.cip.y, pole.s, at.tdbMinusTtS());
        });
    }
}
