/** The acceptance test of a running station. */
@NullMarked
package org.taud.jobs.accept;

import org.jspecify.annotations.NullMarked;
