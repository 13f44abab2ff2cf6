/**
 * Delays of a wavefront between two radio telescopes, in vacuum. A delay is the arrival at station 2 minus the arrival
 * at station 1, in seconds of TT, so it is negative when station 2 is nearer the source.
 */
@NullMarked
package org.taud.models.vlbi;

import org.jspecify.annotations.NullMarked;
