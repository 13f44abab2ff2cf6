package org.taud.formats.archive;

import org.taud.formats.Line;
import org.taud.models.Quantity;
import org.taud.models.time.Utc;

/** Takes what an archive holds, in its order. */
public interface ArchiveSink {
    /** An unknown value is NaN, but not all three are. */
    void weather(Utc time, double pressureHpa, double temperatureC, double humidityPct);

    /** A counter's reading between the station's pulse and the receiver's, as it was logged. */
    void interval(Utc time, double seconds, boolean startsAtReceiver);

    /** A line that is skipped. The message names it. */
    void rejected(String message);

    /** Drops what is impossible, and rejects the line if nothing is left. */
    default void checkedWeather(Line line, Utc time, double pressureHpa, double temperatureC, double humidityPct) {
        boolean hasPressure = Quantity.PRESSURE_HPA.allows(pressureHpa);
        boolean hasTemperature = Quantity.TEMPERATURE_C.allows(temperatureC);
        boolean hasHumidity = Quantity.HUMIDITY_PCT.allows(humidityPct);
        // Software without a sensor logs zeros, of which only the pressure is impossible.
        if ((!hasPressure && !hasTemperature && !hasHumidity) || pressureHpa == 0) {
            throw line.error("no possible weather");
        }
        weather(
                time,
                hasPressure ? pressureHpa : Double.NaN,
                hasTemperature ? temperatureC : Double.NaN,
                hasHumidity ? humidityPct : Double.NaN);
    }
}
