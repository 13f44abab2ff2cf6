/**
 * A clock's relativistic rate, its estimation and its steering. A positive offset means that the clock is ahead, and a
 * positive rate or fractional frequency that it runs fast.
 */
@NullMarked
package org.taud.models.clock;

import org.jspecify.annotations.NullMarked;
