/** Batch computations on clocks. This package is not part of the Java API. */
@NullMarked
package org.taud.models.internal.clock;

import org.jspecify.annotations.NullMarked;
