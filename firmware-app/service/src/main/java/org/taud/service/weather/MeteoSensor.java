package org.taud.service.weather;

import org.taud.formats.Words;
import org.taud.hal.reading.Weather;
import org.taud.models.troposphere.Air;
import org.taud.service.config.Calibration;
import org.taud.service.config.Config;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** One sensor's newest reading, calibrated and checked on its own. */
final class MeteoSensor {
    /** The ILRS's rule (SLR-Mail 1173) allows this much around 1010 hPa, less 1 hPa for each 10.17 m of height. */
    private static final double MAX_DEVIATION_HPA = 50;

    /** Weather moves slowly enough for a last value to beat a standard one for about this long. */
    private static final double HOLD_PROBE_S = 1800;

    /** What corrections use when no sensor gives a quantity. */
    private record Fallback(double standard, String held, String assumed) {
        Fallback(String sensor, String quantity, double standard, String standardInWords) {
            this(
                    standard,
                    sensor + " gives no " + quantity + ": corrections use its last one",
                    sensor + " gives no " + quantity + ": corrections assume " + standardInWords);
        }

        double of(Channel channel, Moment now, QualityFlag quality) {
            boolean recent = channel.validAge.isWithin(HOLD_PROBE_S, now);
            quality.suspect(recent ? held : assumed);
            return recent ? channel.lastValid : standard;
        }
    }

    final String name;
    final Channel pressure;
    final Channel temperature;
    final Channel humidity;
    long arrivalNs;
    double heightM;

    private final Config.Meteo limits;
    private final double geoidHeightM;
    private final double lateAfterS;
    private final Age age = new Age();
    private final Fallback temperatureFallback;
    private final Fallback humidityFallback;
    private final String unusualPressure;
    private final String unusualTemperature;
    private final String fanStopped;

    MeteoSensor(String name, double lateAfterS, double stuckAfterS, Config config) {
        this.name = name;
        this.lateAfterS = lateAfterS;
        limits = config.meteo();
        geoidHeightM = config.station().geoidHeightM();
        pressure = new Channel(name, Channel.Kind.PRESSURE, stuckAfterS);
        temperature = new Channel(name, Channel.Kind.TEMPERATURE, stuckAfterS);
        humidity = new Channel(name, Channel.Kind.HUMIDITY, stuckAfterS);
        double stationHeightM = config.station().site().heightM();
        temperatureFallback = new Fallback(
                name, "temperature", Air.standardTemperatureC(stationHeightM), "the standard atmosphere's");
        humidityFallback = new Fallback(name, "humidity", 50, "50 %");
        unusualPressure = name + "'s pressure is out of range for the station's height: over "
                + Words.number(MAX_DEVIATION_HPA) + " hPa from the usual " + Math.round(expectedHpa(stationHeightM));
        unusualTemperature =
                name + "'s temperature is out of range: over " + Words.number(limits.temperatureLimitC()) + " C from 0";
        fanStopped = name + "'s fan has stopped: its temperature and humidity may be off";
    }

    void update(Weather raw, Calibration calibration) {
        arrivalNs = raw.arrivalNs;
        heightM = calibration.heightM();
        age.mark(arrivalNs);
        pressure.update(raw.pressureHpa + calibration.pressureOffsetHpa(), arrivalNs);
        temperature.update(raw.temperatureC + calibration.temperatureOffsetC(), arrivalNs);
        humidity.update(raw.humidityPct + calibration.humidityOffsetPct(), arrivalNs);
        pressure.quality.suspectIf(
                Math.abs(pressure.value - expectedHpa(heightM)) > MAX_DEVIATION_HPA, unusualPressure);
        temperature.quality.suspectIf(Math.abs(temperature.value) > limits.temperatureLimitC(), unusualTemperature);
        temperature.quality.suspectIf(raw.fan == Weather.Fan.STOPPED, fanStopped);
        humidity.quality.suspectIf(raw.fan == Weather.Fan.STOPPED, fanStopped);
    }

    Channel channel(Channel.Kind kind) {
        return kind == Channel.Kind.PRESSURE ? pressure : kind == Channel.Kind.TEMPERATURE ? temperature : humidity;
    }

    boolean isFresh(Moment now) {
        return age.isWithin(limits.staleAfterS(), now);
    }

    /** Returns whether it is fresh, and has not missed its last readings. */
    boolean isCurrent(Moment now) {
        return isFresh(now) && age.isWithin(lateAfterS, now);
    }

    double fallbackTemperatureC(Moment now, QualityFlag quality) {
        return temperatureFallback.of(temperature, now, quality);
    }

    double fallbackHumidityPct(Moment now, QualityFlag quality) {
        return humidityFallback.of(humidity, now, quality);
    }

    private double expectedHpa(double atHeightM) {
        return limits.usualPressureHpa().orElse(1010 - (atHeightM - geoidHeightM) / 10.17);
    }
}
