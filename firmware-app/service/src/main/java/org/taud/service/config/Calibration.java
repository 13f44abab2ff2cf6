package org.taud.service.config;

/** The calibration of a meteo sensor: the height of its barometer, and the offsets to add to its raw readings. */
public record Calibration(
        double heightM, double pressureOffsetHpa, double temperatureOffsetC, double humidityOffsetPct) {}
