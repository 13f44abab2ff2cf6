/** A satellite's motion in the Earth-fixed frame, and the gravity that it moves in. */
@NullMarked
package org.taud.models.orbit;

import org.jspecify.annotations.NullMarked;
