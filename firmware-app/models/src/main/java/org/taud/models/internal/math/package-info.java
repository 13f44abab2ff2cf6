/** Numerical helpers that taud's own modules share. They are not part of the Java API. */
@NullMarked
package org.taud.models.internal.math;

import org.jspecify.annotations.NullMarked;
