/** Ways to reach an instrument. Each is a stream of bytes, so any driver can be played a recording. */
@NullMarked
package org.taud.hal.port;

import org.jspecify.annotations.NullMarked;
