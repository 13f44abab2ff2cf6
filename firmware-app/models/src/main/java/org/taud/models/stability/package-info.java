/**
 * The Allan deviation and its relatives, as in NIST Special Publication 1065 (Riley 2008). A phase is a clock's offset
 * in seconds, and a frequency is fractional.
 */
@NullMarked
package org.taud.models.stability;

import org.jspecify.annotations.NullMarked;
