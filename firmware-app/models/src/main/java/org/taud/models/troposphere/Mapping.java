package org.taud.models.troposphere;

import java.util.Locale;

/** The functions that carry a zenith delay to an elevation. */
public enum Mapping {
    /** Optical, from the temperature at the ground. */
    FCULA(3),
    /** Optical, with coefficients from a weather model. */
    PMF(3),
    /** Optical, and the ILRS's standard before Mendes-Pavlis. */
    MARINI_MURRAY(10),
    /** Radio, from the latitude and season: Niell's. */
    NMF(3),
    /** Radio, with coefficients from a weather model. */
    VMF1(3),
    /** VMF1's successor. */
    VMF3(3);

    private final double fittedFromDeg;
    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Mapping(double fittedFromDeg) {
        this.fittedFromDeg = fittedFromDeg;
    }

    /** Below this elevation a slant is an extrapolation. */
    public double fittedFromDeg() {
        return fittedFromDeg;
    }

    /** As in topics and tables. */
    @Override
    public String toString() {
        return label;
    }
}
