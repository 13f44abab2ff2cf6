/** VLBI delays, the delay model of a DiFX job, and calibration by quasars. */
@NullMarked
package org.taud.jobs.vlbi;

import org.jspecify.annotations.NullMarked;
