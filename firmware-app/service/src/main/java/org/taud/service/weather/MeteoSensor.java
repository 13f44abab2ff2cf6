package org.taud.service.weather;

import org.taud.hal.reading.Weather;
import org.taud.models.troposphere.Air;
import org.taud.service.config.Config;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** One sensor's newest reading, with stand-ins for a probe that has failed. */
final class MeteoSensor {
    /** Weather moves slowly enough for a last value to beat a standard one for about this long. */
    private static final double HOLD_PROBE_S = 1800;

    private static final double STANDARD_HUMIDITY_PCT = 50;

    /** Temperature or humidity. */
    private static final class Probe {
        private final String held;
        private final String assumed;
        private final double standard;
        private final Age goodAge = new Age();
        private double good;

        Probe(String sensor, String quantity, double standard, String standardInWords) {
            held = sensor + " gives no " + quantity + ": corrections use its last one";
            assumed = sensor + " gives no " + quantity + ": corrections assume " + standardInWords;
            this.standard = standard;
        }

        void take(double value, long arrivalNs) {
            if (!Double.isNaN(value)) {
                good = value;
                goodAge.mark(arrivalNs);
            }
        }

        double orStandIn(double value, Moment now, Verdict verdict) {
            if (!Double.isNaN(value)) {
                return value;
            }
            boolean recent = goodAge.isWithin(HOLD_PROBE_S, now);
            verdict.suspect(recent ? held : assumed);
            return recent ? good : standard;
        }
    }

    final Config.Device device;
    final Weather reading = new Weather();
    final Age age = new Age();

    private final Probe temperature;
    private final Probe humidity;

    MeteoSensor(Config.Device device) {
        this.device = device;
        temperature = new Probe(
                device.name(), "temperature", Air.standardTemperatureC(device.heightM()), "the standard atmosphere's");
        humidity = new Probe(device.name(), "humidity", STANDARD_HUMIDITY_PCT, "50 %");
    }

    void take(Weather weather) {
        reading.set(weather);
        age.mark(weather.arrivalNs);
        temperature.take(weather.temperatureC, weather.arrivalNs);
        humidity.take(weather.humidityPct, weather.arrivalNs);
    }

    void describe(Conditions into, Moment now) {
        into.pressureHpa = reading.pressureHpa;
        into.barometerHeightM = device.heightM();
        into.temperatureC = temperature.orStandIn(reading.temperatureC, now, into.verdict);
        into.humidityPct = humidity.orStandIn(reading.humidityPct, now, into.verdict);
    }
}
