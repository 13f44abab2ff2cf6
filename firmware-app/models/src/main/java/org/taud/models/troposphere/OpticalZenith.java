package org.taud.models.troposphere;

/** An optical model: its zenith delay in metres, and the mapping function that goes with it. */
interface OpticalZenith {
    Mapping mapping();

    double hydrostaticM(double pressureHpa, double temperatureC);

    double nonHydrostaticM(double pressureHpa, double temperatureC, double humidityPct);

    void coefficients(double pressureHpa, double temperatureC, double humidityPct, ContinuedFraction into);
}
