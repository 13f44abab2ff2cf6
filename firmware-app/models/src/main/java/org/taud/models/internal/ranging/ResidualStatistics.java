package org.taud.models.internal.ranging;

/**
 * The statistics of a set of one-way range residuals. A value that the residuals cannot give is NaN.
 *
 * @param count how many residuals there are
 * @param meanM their mean
 * @param rmsM their root mean square
 * @param standardDeviationM their sample standard deviation
 * @param fittedRmsM their root mean square after a range bias and a time bias are fitted to each pass, over the passes
 *     that have at least five ranges
 */
public record ResidualStatistics(long count, double meanM, double rmsM, double standardDeviationM, double fittedRmsM) {}
