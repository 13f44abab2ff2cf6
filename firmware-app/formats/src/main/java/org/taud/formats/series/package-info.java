/** Series of numbers, from a plain list or from a column of a table. */
@NullMarked
package org.taud.formats.series;

import org.jspecify.annotations.NullMarked;
