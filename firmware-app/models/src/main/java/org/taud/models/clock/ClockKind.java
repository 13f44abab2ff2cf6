package org.taud.models.clock;

/** How a kind of clock wanders, and how gently it is steered. The figures are typical, not any one unit's. */
public enum ClockKind {
    OCXO(2e-11, 1e-11, 200),
    USO(1e-12, 1e-12, 300),
    RUBIDIUM(2e-11, 3e-13, 1000),
    CSAC(3e-10, 3e-12, 300),
    CAESIUM(1e-11, 3e-15, 3000),
    MASER(2e-13, 1e-15, 3000),
    /** A bare crystal, which a time daemon may be adjusting. */
    COMPUTER(2e-7, 2e-6, 30);

    final double phaseDiffusionS;
    final double frequencyDiffusionPerS;
    final double timeConstantS;

    /** Takes the Allan deviations of white frequency noise at 1 s and of its random walk at 1000 s. */
    ClockKind(double whiteAt1s, double walkAt1000s, double timeConstantS) {
        phaseDiffusionS = whiteAt1s * whiteAt1s;
        frequencyDiffusionPerS = 3 * walkAt1000s * walkAt1000s / 1000;
        this.timeConstantS = timeConstantS;
    }
}
