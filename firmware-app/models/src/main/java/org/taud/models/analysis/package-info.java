/**
 * Analyses the record of a clock in orbit, as Larson et al. (2007) do. Times are
 * {@linkplain org.taud.models.time.TimeScale TAI labels} in seconds, and frequencies are fractional.
 */
@NullMarked
package org.taud.models.analysis;

import org.jspecify.annotations.NullMarked;
