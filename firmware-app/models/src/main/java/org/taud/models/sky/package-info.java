/** The Earth's orientation, and the paths of bodies and spacecraft. Metres and seconds, on the ICRF's axes. */
@NullMarked
package org.taud.models.sky;

import org.jspecify.annotations.NullMarked;
