/** The commands for clocks and oscillators. */
@NullMarked
package org.taud.cli.clock;

import org.jspecify.annotations.NullMarked;
