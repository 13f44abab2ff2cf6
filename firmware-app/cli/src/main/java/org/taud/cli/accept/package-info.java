/** The acceptance test of a running station. */
@NullMarked
package org.taud.cli.accept;

import org.jspecify.annotations.NullMarked;
