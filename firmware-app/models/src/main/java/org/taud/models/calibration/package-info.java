/** Delta-VLBI: nearby quasars measure the clock and the atmosphere that a target's delays still hold. */
@NullMarked
package org.taud.models.calibration;

import org.jspecify.annotations.NullMarked;
