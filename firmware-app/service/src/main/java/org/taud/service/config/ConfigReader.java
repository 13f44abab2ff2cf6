package org.taud.service.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.taud.formats.Words;
import org.taud.hal.Instrument;
import org.taud.hal.Model;
import org.taud.hal.Role;
import org.taud.hal.port.HostPort;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.PortAddress;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.service.topic.Topics;

/** Reads and checks a configuration. The first fault found is thrown as a {@link BadInputException}. */
public final class ConfigReader {
    private static final int MOST_INSTRUMENTS = 64;
    private static final int MOST_TELESCOPES = 64;

    /** Further apart, one of the two heights is surely above the ground or in feet. */
    private static final double MOST_RISE_M = 500;

    private enum TelescopeKind {
        OPTICAL,
        RADIO
    }

    private enum PulseEdge {
        RISING,
        FALLING
    }

    private final Path folder;
    private final List<String> notes = new ArrayList<>();

    private ConfigReader(Path folder) {
        this.folder = folder;
    }

    public static Config read(String file) {
        Section top = TomlFile.read(file);
        return new ConfigReader(Path.of(file).toAbsolutePath().resolveSibling("")).config(top);
    }

    /** Paths are relative to the working folder. */
    public static Config parse(String label, String toml) {
        return new ConfigReader(Path.of("").toAbsolutePath()).config(TomlFile.parse(label, toml));
    }

    private Config config(Section top) {
        top.allow("station", "mqtt", "http", "field_system", "meteo", "instrument", "telescope", "clock");
        Config.Station station = station(top.section("station")
                .orElseThrow(() -> top.error(
                        "station",
                        "[station] is missing; add it, with name, latitude_deg, longitude_deg and height_m")));
        Config.Broker broker =
                top.section("mqtt").flatMap(ConfigReader::broker).orElse(Config.Broker.at("tcp://127.0.0.1:1883"));
        for (String server : List.of("http", "field_system")) {
            top.section(server).ifPresent(section -> {
                section.allow("listen");
                notInUse(section, "listen", "this version has no [" + server + "] server");
            });
        }
        double staleAfterS = top.section("meteo")
                .flatMap(meteo -> meteo.allow("stale_after_s").number("stale_after_s", 0.5, 7200))
                .orElse(60.0);

        var devices = new ArrayList<Config.Device>();
        for (Section section : top.sections("instrument", MOST_INSTRUMENTS)) {
            devices.add(device(section, station.site(), staleAfterS, devices));
        }
        var telescopes = new ArrayList<Config.Telescope>();
        for (Section section : top.sections("telescope", MOST_TELESCOPES)) {
            telescopes.add(telescope(section, station.site(), telescopes));
        }
        if (!telescopes.isEmpty() && devices.stream().noneMatch(device -> device.role() == Role.METEO)) {
            notes.add(top.note("telescope", "there is no meteo instrument, so every slant will be stale"));
        }
        Optional<Config.Clock> clock = new ClockReader(devices, notes).read(top.section("clock"));
        return new Config(
                station, broker, staleAfterS, List.copyOf(devices), List.copyOf(telescopes), clock, List.copyOf(notes));
    }

    private Config.Station station(Section section) {
        section.allow(
                "name",
                "latitude_deg",
                "longitude_deg",
                "height_m",
                "x_m",
                "y_m",
                "z_m",
                "geoid_height_m",
                "state_dir");
        notInUse(section, "state_dir", "this version stores nothing");
        return new Config.Station(
                name(section, List.of()),
                SiteReader.read(section, Optional.empty()),
                section.number("geoid_height_m", -120, 120).orElse(0.0));
    }

    private static Optional<Config.Broker> broker(Section section) {
        section.allow("url", "listen");
        if (section.has("url")) {
            section.forbid("listen", "starts the built-in broker, and cannot go with url");
        }
        return section.parsed("url", Config.Broker::at).or(() -> section.parsed("listen", ConfigReader::builtInBroker));
    }

    private static Config.Broker builtInBroker(String listen) {
        HostPort address = HostPort.parse(listen);
        if (!address.host().matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]")) {
            throw new IllegalArgumentException(
                    "the built-in broker has no access control, so it listens on loopback only; " + "write 127.0.0.1:"
                            + address.port() + ", or run Mosquitto and set url");
        }
        return new Config.Broker(address, false, true);
    }

    private Config.Device device(Section section, Site station, double staleAfterS, List<Config.Device> earlier) {
        section.allow("name", "model", "port", "baud", "framing", "edge", "height_m", "interval_s");
        String name = name(section, earlier.stream().map(Config.Device::name).toList());
        Model model = section.choice("model", Model.values()).orElseThrow(section.missing("model", "\"gnss\""));
        noteKeysOfOtherModels(section, model);

        boolean falling = section.choice("edge", PulseEdge.values()).equals(Optional.of(PulseEdge.FALLING));
        PortAddress port = section.parsed("port", text -> model.port(text, folder, falling))
                .orElseThrow(section.missing("port", "\"/dev/ttyUSB0\""));
        for (Config.Device other : earlier) {
            if (other.instrument().port().equals(port)) {
                throw section.error(
                        "port", "port " + port + " is already that of " + other.name() + "; give each its own");
            }
        }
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
        double heightM = section.number("height_m", Quantity.HEIGHT_M).orElse(station.heightM());
        requireNear(section, heightM, station);
        return new Config.Device(new Instrument(name, model, port, line, intervalS), heightM);
    }

    private void noteKeysOfOtherModels(Section section, Model model) {
        if (model.role() != Role.METEO) {
            notInUse(section, "height_m", model + " is not a barometer");
        }
        if (!model.role().isPolled()) {
            notInUse(section, "interval_s", model + " speaks unasked");
        }
        if (model.role() == Role.PULSE_INPUT) {
            notInUse(section, "baud", model + " has no serial line");
            notInUse(section, "framing", model + " has no serial line");
        } else {
            notInUse(section, "edge", model + " is not a pulse input");
        }
    }

    private Config.Telescope telescope(Section section, Site station, List<Config.Telescope> earlier) {
        section.allow(
                "name",
                "kind",
                "wavelength_nm",
                "height_m",
                "latitude_deg",
                "longitude_deg",
                "x_m",
                "y_m",
                "z_m",
                "products_dir",
                "targets_dir");
        String name = name(section, earlier.stream().map(Config.Telescope::name).toList());
        TelescopeKind kind =
                section.choice("kind", TelescopeKind.values()).orElseThrow(section.missing("kind", "\"optical\""));
        OptionalDouble wavelengthNm = OptionalDouble.empty();
        if (kind == TelescopeKind.RADIO) {
            section.forbid("wavelength_nm", "is for optical telescopes");
        } else {
            wavelengthNm = OptionalDouble.of(section.number("wavelength_nm", Quantity.WAVELENGTH_NM)
                    .orElseThrow(section.missing("wavelength_nm", "532")));
        }
        Site site = SiteReader.read(section, Optional.of(station));
        requireNear(section, site.heightM(), station);
        notInUse(section, "products_dir", "this version maps with FCULa or Niell only");
        notInUse(section, "targets_dir", "this version tracks no targets");
        return new Config.Telescope(name, site, wavelengthNm);
    }

    private static String name(Section section, List<String> taken) {
        String name = section.text("name").orElseThrow(section.missing("name", "\"north\""));
        if (!Topics.isName(name)) {
            throw section.error("name", "name is " + Words.quote(name) + ": " + Topics.NAME_RULE);
        }
        if (taken.contains(name)) {
            throw section.error("name", "name " + Words.quote(name) + " is used twice; give each its own");
        }
        return name;
    }

    private static void requireNear(Section section, double heightM, Site station) {
        if (Math.abs(heightM - station.heightM()) > MOST_RISE_M) {
            throw section.error(
                    "height_m",
                    "height_m is " + Words.number(heightM) + ", over " + Words.number(MOST_RISE_M)
                            + " m from the station's; give the height above the ellipsoid, not above the ground");
        }
    }

    private void notInUse(Section section, String key, String because) {
        if (section.has(key)) {
            notes.add(section.note(key, key + " has no effect: " + because));
        }
    }
}
