package org.taud.formats.archive;

import org.taud.formats.Line;
import org.taud.models.Quantity;
import org.taud.models.time.Utc;

/** Receives the readings of a log file, in the order of the file. */
public interface ArchiveSink {
    /** Receives a weather reading. An unknown value is NaN, but at least one value is known. */
    void weather(Utc time, double pressureHpa, double temperatureC, double humidityPct);

    /** Receives a counter's interval between the station's pulse and the receiver's, as it was logged. */
    void interval(Utc time, double seconds, boolean startsAtReceiver);

    /** Called for a line that is skipped. The message names the line. */
    void rejected(String message);

    /** Passes on a reading with its impossible values set to NaN. Rejects the line if no value is left. */
    default void checkedWeather(Line line, Utc time, double pressureHpa, double temperatureC, double humidityPct) {
        boolean hasPressure = Quantity.PRESSURE_HPA.allows(pressureHpa);
        boolean hasTemperature = Quantity.TEMPERATURE_C.allows(temperatureC);
        boolean hasHumidity = Quantity.HUMIDITY_PCT.allows(humidityPct);
        // Software without a sensor logs zeros. Of those, only the pressure is impossible, so it rejects the line.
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
