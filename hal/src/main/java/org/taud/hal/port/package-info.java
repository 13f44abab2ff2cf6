/** The connections to instruments. Each is a stream of bytes, so a recording can be replayed to any driver. */
@NullMarked
package org.taud.hal.port;

import org.jspecify.annotations.NullMarked;
