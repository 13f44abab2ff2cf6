package org.taud.models.analysis;

import java.util.List;

/**
 * How a clock's frequency follows one sensor, with the others held still. NaN if that cannot be told.
 *
 * @param perUnit the change of fractional frequency for one unit of the sensor
 * @param sigma its standard error
 * @param confusedWith the sensors that move so much like it that the split between them is doubtful
 * @param followsOrbit whether it is nearly a sinusoid of the orbit, so that anything else of that shape would look the same
 */
public record Sensitivity(
        String sensor, double perUnit, double sigma, List<String> confusedWith, boolean followsOrbit) {}
