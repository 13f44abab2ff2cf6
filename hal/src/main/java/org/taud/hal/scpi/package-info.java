/** GPS-disciplined oscillators from HP and Jackson Labs, which use SCPI. */
@NullMarked
package org.taud.hal.scpi;

import org.jspecify.annotations.NullMarked;
