/** Instruments without hardware: the world that they share, their faults, and the ports that they play on. */
@NullMarked
package org.taud.hal.simulation;

import org.jspecify.annotations.NullMarked;
