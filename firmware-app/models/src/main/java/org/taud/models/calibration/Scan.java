package org.taud.models.calibration;

/**
 * One baseline's observed minus computed delay, where a delay is the arrival at station 2 minus that at station 1.
 *
 * @param hours the time in hours, on any steady scale
 * @param station1 the name of station 1
 * @param station2 the name of station 2
 * @param isReference whether the source is a quasar of known position, and not the target
 * @param residualNs the observed minus the computed delay, in ns
 * @param sigmaNs the standard deviation of its noise in ns, above 0
 * @param wet1 the wet mapping function at station 1, which is 1 at the zenith
 * @param wet2 the same at station 2
 * @param uM station 2 minus station 1 in metres, projected towards the east on the sky
 * @param vM the same towards the north
 */
public record Scan(
        double hours,
        String station1,
        String station2,
        boolean isReference,
        double residualNs,
        double sigmaNs,
        double wet1,
        double wet2,
        double uM,
        double vM) {
    /** {@return the baseline's name for messages, such as "A to B"} */
    public String baseline() {
        return station1 + " to " + station2;
    }
}
