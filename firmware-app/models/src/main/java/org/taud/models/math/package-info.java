/** Numerical tools that the models share. */
@NullMarked
package org.taud.models.math;

import org.jspecify.annotations.NullMarked;
