package org.taud.service.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taud.formats.BadInputException;
import org.taud.formats.vlbi.Antennas;
import org.taud.hal.Role;
import org.taud.hal.port.HostPort;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;

/** Reads and checks a configuration. The first fault found is thrown as a {@link BadInputException}. */
public final class ConfigReader {
    private enum Suspect {
        SEND,
        BLANK
    }

    private static final int MAX_INSTRUMENTS = 64;
    private static final int MAX_TELESCOPES = 64;

    private ConfigReader() {}

    public static Config read(String file) {
        return config(TomlFile.read(file), true);
    }

    /**
     * Parses the text of a configuration. Paths are relative to the folder. There is no journal unless the text sets
     * {@code state_dir}.
     */
    public static Config parse(String label, Path folder, String toml) {
        return config(TomlFile.parse(label, toml, folder), false);
    }

    private static Config config(Section top, boolean keepsState) {
        top.allow(
                "station",
                "mqtt",
                "journal",
                "http",
                "field_system",
                "meteo",
                "instrument",
                "telescope",
                "clock",
                "vlbi",
                "forecast");
        Config.Station station = station(
                top.section("station")
                        .orElseThrow(() -> top.error(
                                "station",
                                "[station] is missing; add it, with name, latitude_deg, longitude_deg and height_m")),
                keepsState);
        Config.Broker broker = top.section("mqtt").map(BrokerReader::read).orElse(BrokerReader.DEFAULT_BROKER);

        Config.Meteo meteo = meteo(top.section("meteo"));

        var devices = new ArrayList<Config.Device>();
        for (Section section : top.sections("instrument", MAX_INSTRUMENTS)) {
            devices.add(InstrumentReader.read(section, station.site(), meteo.staleAfterS(), devices));
        }
        var telescopes = new ArrayList<Config.Telescope>();
        for (Section section : top.sections("telescope", MAX_TELESCOPES)) {
            telescopes.add(TelescopeReader.read(section, station, telescopes));
        }
        if (!telescopes.isEmpty() && devices.stream().noneMatch(device -> device.role() == Role.METEO)) {
            top.note("telescope", "there is no meteo instrument, so every slant will be stale");
        }
        Optional<Config.Clock> clock = new ClockReader(devices).read(top.section("clock"));
        return new Config(
                station,
                broker,
                journal(top.section("journal")),
                top.section("http")
                        .map(section -> section.allow("listen")
                                .parsed("listen", HostPort::parse)
                                .orElse(new HostPort("127.0.0.1", 8080))),
                top.section("field_system").map(section -> fieldSystem(section, station.site())),
                meteo,
                List.copyOf(devices),
                List.copyOf(telescopes),
                clock,
                top.section("vlbi").flatMap(ConfigReader::vlbiStations),
                Forecast.read(top.section("forecast")),
                top.notes());
    }

    private static Config.FieldSystem fieldSystem(Section section, Site station) {
        section.allow("listen", "height_m", "suspect");
        double heightM = section.number("height_m", Quantity.HEIGHT_M).orElse(station.heightM());
        SiteReader.requireNear(section, heightM, station);
        return new Config.FieldSystem(
                section.parsed("listen", HostPort::parse).orElse(new HostPort("127.0.0.1", 50_001)),
                heightM,
                section.choice("suspect", Suspect.values()).orElse(Suspect.SEND) == Suspect.SEND);
    }

    private static Optional<Antennas> vlbiStations(Section section) {
        return section.allow("stations_file").path("stations_file").map(file -> new Antennas(file.toString()));
    }

    private static Config.Meteo meteo(Optional<Section> section) {
        section.ifPresent(meteo ->
                meteo.allow("stale_after_s", "difference_limit_hpa", "usual_pressure_hpa", "temperature_limit_c"));
        return new Config.Meteo(
                section.flatMap(meteo -> meteo.number("stale_after_s", 0.5, 7200))
                        .orElse(60.0),
                section.flatMap(meteo -> meteo.number("difference_limit_hpa", 0.01, 10))
                        .orElse(0.3),
                section.flatMap(meteo -> meteo.number("usual_pressure_hpa", Quantity.PRESSURE_HPA)).stream()
                        .mapToDouble(Double::doubleValue)
                        .findFirst(),
                section.flatMap(meteo -> meteo.number("temperature_limit_c", 20, 90))
                        .orElse(40.0));
    }

    private static Config.Station station(Section section, boolean keepsState) {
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
        String name = section.name(List.of());
        // The default includes the station's name, so that two configurations in one folder do not share a journal.
        Optional<Path> defaultStateFolder =
                Optional.of(section.folder().resolve("state").resolve(name)).filter(folder -> keepsState);
        return new Config.Station(
                name,
                SiteReader.read(section, Optional.empty()),
                section.number("geoid_height_m", Quantity.GEOID_HEIGHT_M).orElse(0.0),
                section.path("state_dir").or(() -> defaultStateFolder));
    }

    private static Config.Journal journal(Optional<Section> section) {
        section.ifPresent(journal -> journal.allow("sync_every_s", "keep_days"));
        return new Config.Journal(
                section.flatMap(journal -> journal.number("sync_every_s", 1, 3600))
                        .orElse(60.0),
                section.flatMap(journal -> journal.integer("keep_days", 1, 36_600)));
    }
}
