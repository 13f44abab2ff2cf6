package org.taud.jobs.pmf;

import org.taud.models.geodesy.Site;

/**
 * A laser to trace rays for.
 *
 * @param name the telescope's name, or empty for a site that was given by its coordinates
 * @param geoidHeightM the height of the geoid above the ellipsoid
 */
public record TraceTarget(String name, Site site, double geoidHeightM, double wavelengthNm) {}
