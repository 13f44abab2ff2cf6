/** A clock's relativistic rate, its estimation and its steering. Positive means ahead, or fast. */
@NullMarked
package org.taud.models.clock;

import org.jspecify.annotations.NullMarked;
