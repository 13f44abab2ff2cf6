package org.taud.service.journal;

import java.util.Arrays;
import org.taud.hal.reading.Weather;
import org.taud.service.config.Calibration;
import org.taud.service.config.Config;
import org.taud.service.message.Names;

/** A row of {@link JournalTable#METEO}. */
public record MeteoRecord(
        long unixMs,
        String instrument,
        double pressureHpa,
        double temperatureC,
        double humidityPct,
        Weather.Fan fan,
        Calibration calibration) {

    public static void write(Journal journal, long unixMs, Config.Device from, Weather raw) {
        Calibration calibration = from.calibration();
        journal.commit(journal.begin(JournalTable.METEO, unixMs)
                .word(from.name())
                .number(raw.pressureHpa)
                .number(raw.temperatureC)
                .number(raw.humidityPct)
                .word(word(raw.fan))
                .number(calibration.heightM())
                .number(calibration.pressureOffsetHpa())
                .number(calibration.temperatureOffsetC())
                .number(calibration.humidityOffsetPct()));
    }

    public static MeteoRecord of(JournalRow row) {
        if (!Names.isValid(row.word("instrument"))) {
            throw row.error("instrument");
        }
        return new MeteoRecord(
                row.unixMs(),
                row.word("instrument"),
                row.number("pressure_hpa"),
                row.numberOrNaN("temperature_c"),
                row.numberOrNaN("humidity_pct"),
                Arrays.stream(Weather.Fan.values())
                        .filter(fan -> word(fan).equals(row.word("fan")))
                        .findFirst()
                        .orElseThrow(() -> row.error("fan")),
                new Calibration(
                        row.number("height_m"),
                        row.number("pressure_offset_hpa"),
                        row.number("temperature_offset_c"),
                        row.number("humidity_offset_pct")));
    }

    public static String word(Weather.Fan fan) {
        if (fan == Weather.Fan.UNKNOWN) {
            return "";
        }
        return fan == Weather.Fan.RUNNING ? "running" : "stopped";
    }
}
