package org.taud.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.taud.cli.console.Console;
import org.taud.cli.console.JournalOptions;
import org.taud.cli.console.LeftOut;
import org.taud.formats.ilrs.CrdRecords;
import org.taud.formats.rinex.MeteoWriter;
import org.taud.formats.table.TableWriter;
import org.taud.hal.Role;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.service.config.Calibration;
import org.taud.service.config.Config;
import org.taud.service.journal.Entry;
import org.taud.service.journal.MeteoRecord;
import org.taud.service.topic.Version;
import org.taud.service.weather.Conditions;
import org.taud.service.weather.WeatherReplay;

/** The journal's weather as CSV, which has every reading, or as RINEX or CRD, which have the station's one series. */
final class MeteoExport {
    private static final List<String> COLUMNS = List.of(("time,instrument,pressure_hpa,temperature_c,humidity_pct,"
                    + "quality,reasons,in_use,raw_pressure_hpa,raw_temperature_c,raw_humidity_pct,fan,"
                    + "height_m,pressure_offset_hpa,temperature_offset_c,humidity_offset_pct")
            .split(","));

    private interface Sink {
        void take(WeatherReplay.Judged reading) throws IOException;
    }

    private final Console console;
    private final Config config;
    private final JournalOptions options;
    private final Thinning thinning;
    private final LeftOut leftOut = new LeftOut();
    private long readings;
    private int lastMjd;

    MeteoExport(Console console, Config config, JournalOptions options, Thinning thinning) {
        this.console = console;
        this.config = config;
        this.options = options;
        this.thinning = thinning;
    }

    /** Returns how many readings the journal has in that span. */
    long write(ExportCommand.Format format, long fromMs, long toMs) throws IOException {
        Sink sink = switch (format) {
            case CSV -> csv();
            case RINEX -> rinex();
            case CRD -> crd();
        };
        options.replay(config, console).run(fromMs, toMs, reading -> {
            readings++;
            try {
                sink.take(reading);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        if (!leftOut.isEmpty()) {
            console.tell("left out, whole or in part: " + leftOut.describe("reading")
                    + ". The CSV has them all, and --suspect uses those that have values");
        }
        return readings;
    }

    private Sink csv() throws IOException {
        var table = new TableWriter(console.out());
        table.write(COLUMNS);
        return reading -> {
            MeteoRecord raw = reading.raw();
            if (thinning.isDue(raw.instrument(), raw.unixMs())) {
                table.write(cells(reading));
            }
        };
    }

    private static List<String> cells(WeatherReplay.Judged reading) {
        MeteoRecord raw = reading.raw();
        Calibration calibration = reading.calibration();
        return List.of(
                Entry.time(raw.unixMs()),
                raw.instrument(),
                rounded(reading.pressureHpa()),
                rounded(reading.temperatureC()),
                rounded(reading.humidityPct()),
                reading.verdict().quality(),
                String.join("; ", reading.verdict().reasons()),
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

    private Sink rinex() throws IOException {
        Site site = config.station().site();
        String model = config.devices(Role.METEO).stream()
                .map(device -> device.instrument().model().toString())
                .findFirst()
                .orElse("");
        var rinex = new MeteoWriter(
                console.out(),
                "taud " + Version.NUMBER,
                Instant.now(),
                config.station().name(),
                model,
                site);
        return reading -> {
            Conditions weather = reading.station();
            if (isStations(reading) && options.accepts(weather.pressureHpa) && thinning.isDue("", weather.unixMs)) {
                rinex.write(
                        weather.unixMs,
                        weather.pressureHpaAt(site.heightM()),
                        options.accepts(weather.temperatureC) ? weather.temperatureC.measured : Double.NaN,
                        options.accepts(weather.humidityPct) ? weather.humidityPct.measured : Double.NaN);
            }
        };
    }

    private Sink crd() {
        double heightM = options.laser(config)
                .map(Config.Telescope::site)
                .orElse(config.station().site())
                .heightM();
        return reading -> {
            Conditions weather = reading.station();
            if (isStations(reading) && options.acceptsAll(weather) && thinning.isDue("", weather.unixMs)) {
                Utc time = Utc.of(Instant.ofEpochMilli(weather.unixMs));
                // A record 20 has no date.
                if (lastMjd != 0 && time.mjd() != lastMjd) {
                    console.out().write("00 " + time.toString().substring(0, 10) + "\n");
                }
                lastMjd = time.mjd();
                console.out()
                        .write(CrdRecords.weather(
                                        time,
                                        weather.pressureHpaAt(heightM),
                                        weather.temperatureC.measured,
                                        weather.humidityPct.measured,
                                        false)
                                + "\n");
            }
        };
    }

    /** Whether the station's pressure is this reading's. If so, a doubt about it is counted. */
    private boolean isStations(WeatherReplay.Judged reading) {
        if (reading.isInUse() && !options.acceptsAll(reading.station())) {
            leftOut.add(reading.station().verdict.reasons());
        }
        return reading.isInUse();
    }

    /** To a millionth, as on the topic. Adding an offset leaves binary noise in the last digits. */
    private static String rounded(double value) {
        return TableWriter.number(Math.rint(value * 1e6) / 1e6);
    }
}
