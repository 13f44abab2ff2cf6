/** Calendars and time scales. */
@NullMarked
package org.taud.models.time;

import org.jspecify.annotations.NullMarked;
