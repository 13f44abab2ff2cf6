package org.taud.models;

/** In vacuum. */
public final class Light {
    public static final double M_PER_S = 299_792_458;

    private Light() {}
}
