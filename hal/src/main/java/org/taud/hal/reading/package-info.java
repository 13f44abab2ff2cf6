/**
 * The readings that instruments report. The objects are reused, so a consumer copies what it keeps. NaN means unknown.
 */
@NullMarked
package org.taud.hal.reading;

import org.jspecify.annotations.NullMarked;
