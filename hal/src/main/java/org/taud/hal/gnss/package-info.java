/** GNSS receivers: NMEA 0183 and u-blox UBX, recognised as they come. */
@NullMarked
package org.taud.hal.gnss;

import org.jspecify.annotations.NullMarked;
