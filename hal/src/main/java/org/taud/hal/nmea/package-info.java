/** Weather in NMEA 0183, from any maker. */
@NullMarked
package org.taud.hal.nmea;

import org.jspecify.annotations.NullMarked;
