/** Readings that other software has logged. */
@NullMarked
package org.taud.formats.archive;

import org.jspecify.annotations.NullMarked;
