/** RINEX, the exchange format of GNSS. */
@NullMarked
package org.taud.formats.rinex;

import org.jspecify.annotations.NullMarked;
