/** The station loop: one thread that owns all state and never blocks. */
@NullMarked
package org.taud.service.station;

import org.jspecify.annotations.NullMarked;
