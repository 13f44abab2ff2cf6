/** Mapping coefficients and gradients, traced through a weather model. */
@NullMarked
package org.taud.jobs.pmf;

import org.jspecify.annotations.NullMarked;
