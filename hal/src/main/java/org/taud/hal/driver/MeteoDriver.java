package org.taud.hal.driver;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.reading.Weather;
import org.taud.models.Quantity;

/** The base of drivers for meteo sensors. */
public abstract class MeteoDriver extends LineDriver {
    protected final Weather weather = new Weather();

    protected MeteoDriver(ReadingSink sink) {
        super(sink);
    }

    /** Converts a temperature to °C. Returns NaN if the unit is neither C nor F. */
    public static double celsius(double value, char unit) {
        return unit == 'C' ? value : unit == 'F' ? (value - 32) / 1.8 : Double.NaN;
    }

    /**
     * Reports a reading. Returns null, or the reason why there is no reading. An impossible temperature or humidity
     * means that the probe has failed: it becomes NaN, and the pressure is still reported.
     */
    protected final @Nullable String report(double pressureHpa, double temperatureC, double humidityPct) {
        if (!Quantity.PRESSURE_HPA.allows(pressureHpa)) {
            return Double.isNaN(pressureHpa)
                    ? "the sensor gives no valid pressure"
                    : "no possible pressure; is its unit right?";
        }
        weather.pressureHpa = pressureHpa;
        weather.temperatureC = Quantity.TEMPERATURE_C.allows(temperatureC) ? temperatureC : Double.NaN;
        weather.humidityPct = Quantity.HUMIDITY_PCT.allows(humidityPct) ? humidityPct : Double.NaN;
        report(weather);
        return null;
    }
}
