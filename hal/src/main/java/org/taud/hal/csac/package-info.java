/** Microchip's chip-scale atomic clocks SA.45s and SA65. */
@NullMarked
package org.taud.hal.csac;

import org.jspecify.annotations.NullMarked;
