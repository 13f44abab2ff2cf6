/** GNSS receivers. NMEA 0183, u-blox UBX, Trimble TSIP and Septentrio SBF are recognised automatically. */
@NullMarked
package org.taud.hal.gnss;

import org.jspecify.annotations.NullMarked;
