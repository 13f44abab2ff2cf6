/** Laser ranging: from a target's ephemeris to each shot's flight time and pointing. */
@NullMarked
package org.taud.models.ranging;

import org.jspecify.annotations.NullMarked;
