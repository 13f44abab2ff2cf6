/** Positions on and above the Earth. */
@NullMarked
package org.taud.models.geodesy;

import org.jspecify.annotations.NullMarked;
