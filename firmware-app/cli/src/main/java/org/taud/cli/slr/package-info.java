/** The commands for laser ranging. */
@NullMarked
package org.taud.cli.slr;

import org.jspecify.annotations.NullMarked;
