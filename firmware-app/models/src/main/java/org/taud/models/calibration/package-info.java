/** Delta-VLBI, in which nearby quasars measure the errors of clock and atmosphere that remain in a target's delays. */
@NullMarked
package org.taud.models.calibration;

import org.jspecify.annotations.NullMarked;
