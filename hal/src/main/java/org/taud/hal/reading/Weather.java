package org.taud.hal.reading;

/** A reading of a meteo sensor. The pressure is always known, and applies at the height of the barometer. */
public final class Weather extends Reading {
    /** The fan that draws air past the temperature and humidity probe. */
    public enum Fan {
        UNKNOWN,
        RUNNING,
        STOPPED
    }

    public double pressureHpa = Double.NaN;
    public double temperatureC = Double.NaN;
    public double humidityPct = Double.NaN;

    public Fan fan = Fan.UNKNOWN;

    public Weather set(Weather other) {
        arrivalNs = other.arrivalNs;
        pressureHpa = other.pressureHpa;
        temperatureC = other.temperatureC;
        humidityPct = other.humidityPct;
        fan = other.fan;
        return this;
    }
}
