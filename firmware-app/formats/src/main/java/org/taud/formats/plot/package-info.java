/** Plots as self-contained SVG. */
@NullMarked
package org.taud.formats.plot;

import org.jspecify.annotations.NullMarked;
