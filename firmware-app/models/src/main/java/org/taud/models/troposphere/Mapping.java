package org.taud.models.troposphere;

import java.util.Locale;

/** The mapping functions, which give the ratio of a slant delay to the zenith delay. */
public enum Mapping {
    /** The optical function of Mendes et al. (2002), from the temperature at the ground. */
    FCULA(3),

    /** The optical Potsdam mapping function, with coefficients from a weather model. */
    PMF(3),

    /** The optical model of Marini and Murray (1973), which was the ILRS's standard before Mendes and Pavlis. */
    MARINI_MURRAY(10),

    /** The radio functions of Niell (1996), from the latitude and the season. */
    NMF(3),

    /** The first Vienna mapping function for radio, with coefficients from a weather model. */
    VMF1(3),

    /** The successor of VMF1. */
    VMF3(3);

    private final double fittedFromDeg;
    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Mapping(double fittedFromDeg) {
        this.fittedFromDeg = fittedFromDeg;
    }

    /** {@return the lowest elevation of the function's fit, in degrees} Below it a slant is an extrapolation. */
    public double fittedFromDeg() {
        return fittedFromDeg;
    }

    /** {@return the name in lower case with hyphens, as in topics and tables} */
    @Override
    public String toString() {
        return label;
    }
}
