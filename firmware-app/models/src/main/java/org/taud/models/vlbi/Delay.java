package org.taud.models.vlbi;

/**
 * One baseline's view of one source.
 *
 * @param delayS arrival at station 2 minus arrival at station 1, in TT and in vacuum
 * @param rate its change in a second
 * @param elevation1Deg with aberration, and without refraction
 * @param uM station 2 minus station 1, towards the east on the ICRF's sky; {@code vM} is towards the north
 */
public record Delay(
        double delayS, double rate, double elevation1Deg, double elevation2Deg, double uM, double vM, Doubt doubt) {
    static final Delay UNKNOWN =
            new Delay(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, new Doubt(0, 0));

    Delay withRate(double newRate) {
        return new Delay(delayS, newRate, elevation1Deg, elevation2Deg, uM, vM, doubt);
    }
}
