/** A port's bytes with their times, written to a file and played back. */
@NullMarked
package org.taud.hal.recording;

import org.jspecify.annotations.NullMarked;
