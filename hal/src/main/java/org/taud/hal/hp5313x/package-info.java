/** The HP, Agilent and Keysight counters 53131A and 53132A. */
@NullMarked
package org.taud.hal.hp5313x;

import org.jspecify.annotations.NullMarked;
