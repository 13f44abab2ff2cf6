/** From the meteo sensors' readings to each telescope's slants. */
@NullMarked
package org.taud.service.weather;

import org.jspecify.annotations.NullMarked;
