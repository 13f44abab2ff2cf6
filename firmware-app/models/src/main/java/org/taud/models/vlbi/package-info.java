/** Delays of a wavefront between two radio telescopes, in vacuum. */
@NullMarked
package org.taud.models.vlbi;

import org.jspecify.annotations.NullMarked;
