/** Laser range residuals and their statistics. This package is not part of the Java API. */
@NullMarked
package org.taud.models.internal.ranging;

import org.jspecify.annotations.NullMarked;
