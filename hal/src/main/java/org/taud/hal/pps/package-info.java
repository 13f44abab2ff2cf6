/** The pulse per second as the computer sees it, from Linux PPS or a GPIO pin. */
@NullMarked
package org.taud.hal.pps;

import org.jspecify.annotations.NullMarked;
