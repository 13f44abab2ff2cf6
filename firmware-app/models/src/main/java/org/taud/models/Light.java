package org.taud.models;

/** The speed of light. */
public final class Light {
    /** The speed of light in vacuum, in m/s. It is exact, by the definition of the metre. */
    public static final double M_PER_S = 299_792_458;

    private Light() {}
}
