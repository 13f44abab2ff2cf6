package org.taud.models.calibration;

/**
 * One baseline's observed minus computed delay.
 *
 * @param hours on any steady scale
 * @param isReference whether the source is a quasar whose place is known, and not the target
 * @param wet1 the wet mapping function at station 1
 * @param uM station 2 minus station 1, towards the east; {@code vM} is towards the north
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
    public String baseline() {
        return station1 + " to " + station2;
    }
}
