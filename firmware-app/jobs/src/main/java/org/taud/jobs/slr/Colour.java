package org.taud.jobs.slr;

import org.taud.formats.product.Products;
import org.taud.models.troposphere.OpticalTroposphere;

/** The troposphere model for one wavelength of a laser, and the products for that wavelength. */
public record Colour(OpticalTroposphere troposphere, Products products) {}
