/** What instruments report. Readings are reused: a receiver copies what it keeps. NaN means unknown. */
@NullMarked
package org.taud.hal.reading;

import org.jspecify.annotations.NullMarked;
