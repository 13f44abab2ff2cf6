/** The commands for VLBI. */
@NullMarked
package org.taud.cli.vlbi;

import org.jspecify.annotations.NullMarked;
