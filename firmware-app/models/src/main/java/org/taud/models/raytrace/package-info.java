/** Traces light through a weather model, for the coefficients and gradients of a mapping function. */
@NullMarked
package org.taud.models.raytrace;

import org.jspecify.annotations.NullMarked;
