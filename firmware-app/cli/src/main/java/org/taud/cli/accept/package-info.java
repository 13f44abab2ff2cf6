/** The command that runs the acceptance test of a station. */
@NullMarked
package org.taud.cli.accept;

import org.jspecify.annotations.NullMarked;
