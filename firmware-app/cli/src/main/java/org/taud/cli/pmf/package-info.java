/** The command that traces a weather model for mapping coefficients and gradients. */
@NullMarked
package org.taud.cli.pmf;

import org.jspecify.annotations.NullMarked;
