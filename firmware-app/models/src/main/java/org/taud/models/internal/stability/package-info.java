/** Estimates of stability with their confidence intervals. This package is not part of the Java API. */
@NullMarked
package org.taud.models.internal.stability;

import org.jspecify.annotations.NullMarked;
