/** One-way delay and bending in the neutral atmosphere, for light and for radio. */
@NullMarked
package org.taud.models.troposphere;

import org.jspecify.annotations.NullMarked;
