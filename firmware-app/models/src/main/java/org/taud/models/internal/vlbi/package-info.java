/** Batch computations of VLBI delays and their calibration. This package is not part of the Java API. */
@NullMarked
package org.taud.models.internal.vlbi;

import org.jspecify.annotations.NullMarked;
