package org.taud.models.clock;

/** Kinds of clock, each with a preset model. The figures are typical, and not those of any one unit. */
public enum ClockKind {
    /** An oven-controlled crystal oscillator. */
    OCXO(2e-11, 2.5e-12, 5e-10, 240),

    /** An ultra-stable crystal oscillator, as flown on satellites. */
    USO(1e-12, 1e-12, 3e-11, 300),

    /** A rubidium frequency standard. */
    RUBIDIUM(2e-11, 3e-13, 2e-12, 700),

    /** A chip-scale atomic clock. */
    CSAC(3e-10, 3e-12, 3e-11, 200),

    /** A caesium frequency standard. */
    CAESIUM(1e-11, 3e-15, 0, 3000),

    /** A hydrogen maser. */
    MASER(2e-13, 1e-15, 1e-15, 3000),

    /** A computer's bare crystal, which a time daemon may be adjusting. */
    COMPUTER(2e-7, 2e-6, 0, 30);

    // This is the wander of a single-frequency GPS receiver, fitted to 67 hours of its pulse against a maser.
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

    /** {@return the preset for this kind of clock, with a single-frequency GPS receiver as its reference} */
    public ClockModel model() {
        return new ClockModel(whiteAdev, walkAdev, driftPerDay, timeConstantS, WANDER_S, WANDER_TIME_S);
    }
}
