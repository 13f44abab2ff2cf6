/**
 * The Earth's orientation, and the paths of bodies and spacecraft. Vectors are in metres and seconds, and on the ICRF's
 * axes unless their name says ITRF.
 */
@NullMarked
package org.taud.models.sky;

import org.jspecify.annotations.NullMarked;
