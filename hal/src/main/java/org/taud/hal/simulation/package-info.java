/** Simulated instruments: the true values that they share, their faults, and the ports that they run on. */
@NullMarked
package org.taud.hal.simulation;

import org.jspecify.annotations.NullMarked;
