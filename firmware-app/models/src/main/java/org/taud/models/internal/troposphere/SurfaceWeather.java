package org.taud.models.internal.troposphere;

import org.taud.models.troposphere.Troposphere;

/**
 * The weather at a telescope at one time.
 *
 * @param unixMs the time in milliseconds since 1970, UTC
 * @param pressureHpa the pressure at the height of the telescope
 * @param temperatureC the temperature of the air
 * @param humidityPct the relative humidity
 */
public record SurfaceWeather(long unixMs, double pressureHpa, double temperatureC, double humidityPct) {
    /**
     * Sets this weather in a model.
     *
     * @param troposphere the model to change
     */
    public void applyTo(Troposphere troposphere) {
        troposphere.setWeather(unixMs, pressureHpa, temperatureC, humidityPct);
    }
}
