/** Orbits and gravity fields: SP3, and ICGEM's gfc. */
@NullMarked
package org.taud.formats.orbit;

import org.jspecify.annotations.NullMarked;
