package org.taud.jobs.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import org.taud.formats.ilrs.CrdRecords;
import org.taud.formats.rinex.MeteoWriter;
import org.taud.formats.table.TableWriter;
import org.taud.hal.Role;
import org.taud.jobs.Reporter;
import org.taud.jobs.weather.SkippedReadings;
import org.taud.jobs.weather.WeatherSelection;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.service.config.Calibration;
import org.taud.service.config.Config;
import org.taud.service.journal.Entry;
import org.taud.service.journal.MeteoRecord;
import org.taud.service.topic.Version;
import org.taud.service.weather.Conditions;
import org.taud.service.weather.WeatherReplay;

/**
 * Writes the journal's weather. CSV has every reading of every instrument. RINEX and CRD have the one series that the
 * station used.
 */
final class MeteoExport {
    private static final List<String> COLUMNS = List.of(("time,instrument,pressure_hpa,temperature_c,humidity_pct,"
                    + "quality,reasons,in_use,raw_pressure_hpa,raw_temperature_c,raw_humidity_pct,fan,"
                    + "height_m,pressure_offset_hpa,temperature_offset_c,humidity_offset_pct")
            .split(","));

    private interface ReadingWriter {
        void write(WeatherReplay.CheckedReading reading) throws IOException;
    }

    private final Writer out;
    private final Reporter reporter;
    private final Config config;
    private final WeatherSelection selection;
    private final Decimator decimator;
    private final SkippedReadings skipped = new SkippedReadings();
    private long readings;
    private int lastMjd;

    MeteoExport(Config config, WeatherSelection selection, Decimator decimator, Writer out, Reporter reporter) {
        this.out = out;
        this.reporter = reporter;
        this.config = config;
        this.selection = selection;
        this.decimator = decimator;
    }

    /** Returns how many readings the journal has in that span. */
    long write(ExportFormat format, long fromMs, long toMs) throws IOException {
        ReadingWriter writer = switch (format) {
            case CSV -> csv();
            case RINEX -> rinex();
            case CRD -> crd();
        };
        selection.replay(config, reporter).run(fromMs, toMs, reading -> {
            readings++;
            try {
                writer.write(reading);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        if (!skipped.isEmpty()) {
            reporter.report("left out, whole or in part: " + skipped.describe()
                    + ". The CSV has them all, and --suspect uses those that have values");
        }
        return readings;
    }

    private ReadingWriter csv() throws IOException {
        var table = new TableWriter(out);
        table.write(COLUMNS);
        return reading -> {
            MeteoRecord raw = reading.raw();
            if (decimator.isDue(raw.instrument(), raw.unixMs())) {
                table.write(cells(reading));
            }
        };
    }

    private static List<String> cells(WeatherReplay.CheckedReading reading) {
        MeteoRecord raw = reading.raw();
        Calibration calibration = reading.calibration();
        return List.of(
                Entry.time(raw.unixMs()),
                raw.instrument(),
                rounded(reading.pressureHpa()),
                rounded(reading.temperatureC()),
                rounded(reading.humidityPct()),
                reading.quality().word(),
                String.join("; ", reading.quality().reasons()),
                String.valueOf(reading.isInUse()),
                TableWriter.number(raw.pressureHpa()),
                TableWriter.number(raw.temperatureC()),
                TableWriter.number(raw.humidityPct()),
                MeteoRecord.word(raw.fan()),
                TableWriter.number(calibration.heightM()),
                TableWriter.number(calibration.pressureOffsetHpa()),
                TableWriter.number(calibration.temperatureOffsetC()),
                TableWriter.number(calibration.humidityOffsetPct()));
    }

    private ReadingWriter rinex() throws IOException {
        Site site = config.station().site();
        String model = config.devices(Role.METEO).stream()
                .map(device -> device.instrument().model().toString())
                .findFirst()
                .orElse("");
        var rinex = new MeteoWriter(
                out, "taud " + Version.NUMBER, Instant.now(), config.station().name(), model, site);
        return reading -> {
            Conditions weather = reading.station();
            if (checkInUse(reading) && selection.accepts(weather.pressureHpa) && decimator.isDue("", weather.unixMs)) {
                rinex.write(
                        weather.unixMs,
                        weather.pressureHpaAt(site.heightM()),
                        selection.accepts(weather.temperatureC) ? weather.temperatureC.measured : Double.NaN,
                        selection.accepts(weather.humidityPct) ? weather.humidityPct.measured : Double.NaN);
            }
        };
    }

    private ReadingWriter crd() {
        double heightM = selection
                .laser(config)
                .map(Config.Telescope::site)
                .orElse(config.station().site())
                .heightM();
        return reading -> {
            Conditions weather = reading.station();
            if (checkInUse(reading) && selection.acceptsAll(weather) && decimator.isDue("", weather.unixMs)) {
                Utc time = Utc.of(Instant.ofEpochMilli(weather.unixMs));
                // A record 20 has no date, so a comment marks each new day.
                if (lastMjd != 0 && time.mjd() != lastMjd) {
                    out.write("00 " + time.toString().substring(0, 10) + "\n");
                }
                lastMjd = time.mjd();
                out.write(CrdRecords.weather(
                                time,
                                weather.pressureHpaAt(heightM),
                                weather.temperatureC.measured,
                                weather.humidityPct.measured,
                                false)
                        + "\n");
            }
        };
    }

    /** Returns whether the station's pressure came from this reading. If so, and a value is suspect, it is counted. */
    private boolean checkInUse(WeatherReplay.CheckedReading reading) {
        if (reading.isInUse() && !selection.acceptsAll(reading.station())) {
            skipped.add(reading.station().quality.reasons());
        }
        return reading.isInUse();
    }

    /** Rounds to a millionth, as the topic does, because adding an offset leaves binary noise in the last digits. */
    private static String rounded(double value) {
        return TableWriter.number(Math.rint(value * 1e6) / 1e6);
    }
}
