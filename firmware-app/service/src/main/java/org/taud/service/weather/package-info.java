/** From the meteo sensors' readings to weather that can be trusted. */
@NullMarked
package org.taud.service.weather;

import org.jspecify.annotations.NullMarked;
