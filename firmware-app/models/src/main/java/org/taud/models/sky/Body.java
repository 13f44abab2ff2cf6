package org.taud.models.sky;

/** The bodies whose gravity changes a VLBI delay by over 0.05 ps. */
public enum Body {
    /** The Earth, without the Moon. */
    EARTH(3.986_004_356e14),

    /** The Sun. */
    SUN(1.327_124_400_41e20),

    /** The Moon. */
    MOON(4.9028e12),

    /** Jupiter, with the mass of its moons. */
    JUPITER(1.267_127_648e17),

    /** Saturn, with the mass of its moons. */
    SATURN(3.794_058_52e16);

    private final double gmM3PerS2;

    Body(double gmM3PerS2) {
        this.gmM3PerS2 = gmM3PerS2;
    }

    /** {@return the gravitational parameter GM, in m³/s²} */
    public double gmM3PerS2() {
        return gmM3PerS2;
    }
}
