/** The TAPR TICC time-interval counter. */
@NullMarked
package org.taud.hal.ticc;

import org.jspecify.annotations.NullMarked;
