/** GPS-disciplined oscillators that speak SCPI: HP's and Jackson Labs'. */
@NullMarked
package org.taud.hal.scpi;

import org.jspecify.annotations.NullMarked;
