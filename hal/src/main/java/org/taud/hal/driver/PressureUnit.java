package org.taud.hal.driver;

/** The pressure units that barometers can be set to, under the names that the barometers print. */
public enum PressureUnit {
    HPA(1),
    MBAR(1),
    PA(0.01),
    KPA(10),
    BAR(1000),
    MMHG(1.333_223_874),
    TORR(1013.25 / 760),
    INHG(33.863_886_4),
    PSI(68.947_572_93);

    private final double hpa;

    PressureUnit(double hpa) {
        this.hpa = hpa;
    }

    /** Converts to hPa. The result is rounded to 1e-9 hPa, so that 0.9952 bar gives exactly the double 995.2. */
    public double toHpa(double value) {
        return Math.rint(value * hpa * 1e9) / 1e9;
    }

    /** Converts to hPa from the unit that this letter means in NMEA and on a WXT. Returns NaN for any other letter. */
    public static double toHpa(double value, char letter) {
        return switch (letter) {
            case 'H' -> value;
            case 'P' -> PA.toHpa(value);
            case 'B' -> BAR.toHpa(value);
            case 'M' -> MMHG.toHpa(value);
            case 'I' -> INHG.toHpa(value);
            default -> Double.NaN;
        };
    }
}
