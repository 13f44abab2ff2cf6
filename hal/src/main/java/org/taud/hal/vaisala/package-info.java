/** Vaisala's PTU and PTB transmitters, and its WXT weather stations. */
@NullMarked
package org.taud.hal.vaisala;

import org.jspecify.annotations.NullMarked;
