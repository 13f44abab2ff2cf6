package org.taud.service.config;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taud.formats.Words;
import org.taud.hal.Instrument;
import org.taud.hal.Model;
import org.taud.hal.Role;
import org.taud.hal.driver.Options;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.PortAddress;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;

/** Reads one {@code [[instrument]]}. */
final class InstrumentReader {
    private enum PulseEdge {
        RISING,
        FALLING
    }

    private static final List<String> KEYS =
            List.of("name", "model", "port", "baud", "framing", "edge", "interval_s", "record_file");
    private static final List<String> METEO_KEYS =
            List.of("height_m", "pressure_offset_hpa", "temperature_offset_c", "humidity_offset_pct", "stuck_after_s");

    private InstrumentReader() {}

    static Config.Device read(Section section, Site station, double staleAfterS, List<Config.Device> earlier) {
        // The model is required only after the keys are checked, so that a misspelt "model" is reported as misspelt.
        Optional<Model> named = section.choice("model", Model.values());
        List<String> ownKeys = named.map(model -> model.check(Options.none())).orElse(List.of());
        section.allow(Stream.of(KEYS, METEO_KEYS, ownKeys).flatMap(List::stream).toArray(String[]::new));
        String name = section.name(earlier.stream().map(Config.Device::name).toList());
        Model model = named.orElseThrow(section.missing("model", "\"gnss\""));
        noteKeysOfOtherModels(section, model);

        boolean falling = section.choice("edge", PulseEdge.values()).equals(Optional.of(PulseEdge.FALLING));
        PortAddress port = section.parsed("port", text -> model.port(text, section.folder(), falling))
                .orElseThrow(section.missing("port", "\"/dev/ttyUSB0\""));
        checkFiles(section, port, earlier);
        int baud = section.number("baud", 50, 4_000_000)
                .map(Double::intValue)
                .orElse(model.line().baud());
        LineSettings line = section.parsed("framing", text -> new LineSettings(baud, text.toUpperCase(Locale.ROOT)))
                .orElse(new LineSettings(baud, model.line().framing()));

        double intervalS = section.number("interval_s", 0.05, model.role() == Role.METEO ? 3600 : 60)
                .orElse(1.0);
        if (model.role() == Role.METEO && intervalS > staleAfterS) {
            throw section.error(
                    "interval_s",
                    "interval_s is " + Words.number(intervalS) + ", so each reading would go stale before "
                            + "the next; shorten it, or raise stale_after_s in [meteo] from "
                            + Words.number(staleAfterS));
        }
        return new Config.Device(
                new Instrument(
                        name,
                        model,
                        port,
                        line,
                        intervalS,
                        options(section, model, ownKeys),
                        section.path("record_file")),
                calibration(section, station),
                section.number("stuck_after_s", 1, 86_400).orElse(Config.Device.STUCK_AFTER_S));
    }

    private static void checkFiles(Section section, PortAddress port, List<Config.Device> earlier) {
        for (Config.Device other : earlier) {
            if (other.instrument().port().equals(port)) {
                throw section.error(
                        "port", "port " + port + " is already that of " + other.name() + "; give each its own");
            }
            if (section.has("record_file") && other.instrument().recordFile().equals(section.path("record_file"))) {
                throw section.error(
                        "record_file", "record_file is already that of " + other.name() + "; give each its own");
            }
        }
        if (port instanceof PortAddress.Replay replay) {
            if (!Files.isRegularFile(replay.file()) || !Files.isReadable(replay.file())) {
                throw section.error("port", "there is no recording to be read at " + replay.file());
            }
            section.note(
                    "port", "this is a recording, whose readings will be published and journalled as if they were new");
            section.notInUse("record_file", "the port is a recording");
        }
    }

    private static Options options(Section section, Model model, List<String> keys) {
        var options = new Options(keys.stream()
                .filter(section::has)
                .collect(Collectors.toMap(
                        key -> key, key -> section.scalarText(key).orElseThrow())));
        try {
            model.check(options);
            return options;
        } catch (Options.BadValueException e) {
            throw section.error(
                    e.key,
                    e.key + " is " + Words.quote(section.scalarText(e.key).orElseThrow()) + ": " + e.getMessage());
        }
    }

    private static Calibration calibration(Section section, Site station) {
        double heightM = section.number("height_m", Quantity.HEIGHT_M).orElse(station.heightM());
        SiteReader.requireNear(section, heightM, station);
        return new Calibration(
                heightM,
                section.number("pressure_offset_hpa", -20, 20).orElse(0.0),
                section.number("temperature_offset_c", -20, 20).orElse(0.0),
                section.number("humidity_offset_pct", -50, 50).orElse(0.0));
    }

    private static void noteKeysOfOtherModels(Section section, Model model) {
        if (model.role() != Role.METEO) {
            METEO_KEYS.forEach(key -> section.notInUse(key, model + " is not a barometer"));
        }
        if (!model.role().hasInterval()) {
            section.notInUse("interval_s", model + " speaks at its own pace");
        }
        if (model.line().baud() == 0) {
            section.notInUse("baud", model + " has no serial line");
            section.notInUse("framing", model + " has no serial line");
        }
        if (model.role() != Role.PULSE_INPUT) {
            section.notInUse("edge", model + " is not a pulse input");
        }
    }
}
