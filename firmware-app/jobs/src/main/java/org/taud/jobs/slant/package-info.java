/** Troposphere delays for one direction, or for each row of a table. */
@NullMarked
package org.taud.jobs.slant;

import org.jspecify.annotations.NullMarked;
