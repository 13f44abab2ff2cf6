/** Records the traffic of a port with its times, and replays it. */
@NullMarked
package org.taud.hal.recording;

import org.jspecify.annotations.NullMarked;
