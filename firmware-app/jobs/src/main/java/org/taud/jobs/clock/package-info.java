/** Clocks: relativity along an orbit, analysis, stability and simulated steering. */
@NullMarked
package org.taud.jobs.clock;

import org.jspecify.annotations.NullMarked;
