package org.taud.models.analysis;

import java.util.List;

/**
 * The regression coefficient of a clock's frequency on one sensor, with the other sensors held constant.
 *
 * @param sensor the sensor's name
 * @param perUnit the change of fractional frequency for one unit of the sensor, or NaN if it cannot be determined
 * @param sigma its standard error in the same unit, or NaN likewise
 * @param confusedWith the sensors that are so nearly collinear with this one that the split between them is doubtful
 * @param followsOrbit whether the sensor is nearly a sinusoid of the orbit, so that any other cause of that shape would
 *     look the same
 */
public record Sensitivity(
        String sensor, double perUnit, double sigma, List<String> confusedWith, boolean followsOrbit) {}
