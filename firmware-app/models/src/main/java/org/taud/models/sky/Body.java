package org.taud.models.sky;

/** Those whose gravity delays a wavefront by over 0.05 ps. */
public enum Body {
    EARTH(3.986_004_356e14),
    SUN(1.327_124_400_41e20),
    MOON(4.9028e12),
    JUPITER(1.267_127_648e17),
    SATURN(3.794_058_52e16);

    private final double gmM3PerS2;

    Body(double gmM3PerS2) {
        this.gmM3PerS2 = gmM3PerS2;
    }

    public double gmM3PerS2() {
        return gmM3PerS2;
    }
}
