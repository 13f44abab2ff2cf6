package org.taud.models.clock;

/** Kinds of clock. The figures are typical, not any one unit's. */
public enum ClockKind {
    OCXO(2e-11, 2.5e-12, 5e-10, 240),
    USO(1e-12, 1e-12, 3e-11, 300),
    RUBIDIUM(2e-11, 3e-13, 2e-12, 700),
    CSAC(3e-10, 3e-12, 3e-11, 200),
    CAESIUM(1e-11, 3e-15, 0, 3000),
    MASER(2e-13, 1e-15, 1e-15, 3000),
    /** A bare crystal, which a time daemon may be adjusting. */
    COMPUTER(2e-7, 2e-6, 0, 30);

    // Of a single-frequency GPS receiver: fitted to 67 hours of its pulse against a maser.
    private static final double WANDER_S = 10.5e-9;
    private static final double WANDER_TIME_S = 10_000;

    private final double whiteAdev;
    private final double walkAdev;
    private final double driftPerDay;
    private final double timeConstantS;

    ClockKind(double whiteAdev, double walkAdev, double driftPerDay, double timeConstantS) {
        this.driftPerDay = driftPerDay;
        this.whiteAdev = whiteAdev;
        this.walkAdev = walkAdev;
        this.timeConstantS = timeConstantS;
    }

    public ClockModel model() {
        return new ClockModel(whiteAdev, walkAdev, driftPerDay, timeConstantS, WANDER_S, WANDER_TIME_S);
    }
}
