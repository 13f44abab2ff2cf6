/** The {@code taud} command: one class for each subcommand. Internal to taud. */
@NullMarked
package org.taud.cli;

import org.jspecify.annotations.NullMarked;
