package org.taud.service.config;

/** What it takes to use a meteo sensor's raw readings: its barometer's height, and the offsets to add. */
public record Calibration(
        double heightM, double pressureOffsetHpa, double temperatureOffsetC, double humidityOffsetPct) {}
