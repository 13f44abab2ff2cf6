package org.taud.models.vlbi;

/**
 * The delay and geometry of one baseline and one source, for one wavefront.
 *
 * @param delayS the arrival at station 2 minus the arrival at station 1, in seconds of TT and in vacuum
 * @param rate the change of that delay, in seconds per second
 * @param elevation1Deg the source's elevation at station 1, from -90° to 90°, with aberration and without refraction
 * @param elevation2Deg the same at station 2
 * @param uM station 2 minus station 1 in metres, projected towards the east on the ICRF's sky
 * @param vM the same towards the north
 * @param doubt the delay's uncertainty from UT1 and from the Earth's ephemeris
 */
public record Delay(
        double delayS, double rate, double elevation1Deg, double elevation2Deg, double uM, double vM, Doubt doubt) {
    static final Delay UNKNOWN =
            new Delay(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, new Doubt(0, 0));

    Delay withRate(double newRate) {
        return new Delay(delayS, newRate, elevation1Deg, elevation2Deg, uM, vM, doubt);
    }
}
