package org.taud.service.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.vlbi.Antennas;
import org.taud.hal.Instrument;
import org.taud.hal.Role;
import org.taud.hal.port.HostPort;
import org.taud.models.clock.Actuator;
import org.taud.models.clock.ClockKind;
import org.taud.models.clock.ClockModel;
import org.taud.models.geodesy.Site;
import org.taud.models.vlbi.Antenna;

/**
 * A configuration that has passed every check.
 *
 * @param vlbiStations the stations that {@code vlbi/residual} may name
 * @param notes remarks for the user about settings that are allowed but deserve attention
 */
public record Config(
        Station station,
        Broker broker,
        Journal journal,
        Optional<HostPort> http,
        Optional<FieldSystem> fieldSystem,
        Meteo meteo,
        List<Device> devices,
        List<Telescope> telescopes,
        Optional<Clock> clock,
        Optional<Antennas> vlbiStations,
        Forecast forecast,
        List<String> notes) {

    /** The station's name, position and state folder. The geoid height is measured above the ellipsoid. */
    public record Station(String name, Site site, double geoidHeightM, Optional<Path> stateFolder) {
        public Optional<Path> journalFolder() {
            return stateFolder.map(folder -> folder.resolve("journal"));
        }
    }

    /**
     * The limits of the weather checks.
     *
     * @param staleAfterS how long a reading counts as fresh
     * @param differenceLimitHpa the largest allowed difference between two barometers
     * @param usualPressureHpa the typical pressure, for a site where it cannot be estimated from the height
     * @param temperatureLimitC the limit of the temperature, above and below 0 °C
     */
    public record Meteo(
            double staleAfterS, double differenceLimitHpa, OptionalDouble usualPressureHpa, double temperatureLimitC) {}

    /** The broker to publish through, and whether taud runs it itself. */
    public record Broker(HostPort address, boolean tls, boolean builtIn, Credentials credentials) {
        /** Parses a broker URL. Throws {@link IllegalArgumentException} with a message that says what was expected. */
        public static Broker at(String url) {
            Matcher parts = Pattern.compile("(?i)(?:(tcp|mqtt)|ssl|mqtts)://([^/@]+?)(:\\d+)?/?")
                    .matcher(url);
            if (!parts.matches()) {
                throw new IllegalArgumentException("expected tcp://host:port or ssl://host:port");
            }
            boolean tls = parts.group(1) == null;
            String port = Objects.requireNonNullElse(parts.group(3), tls ? ":8883" : ":1883");
            return new Broker(HostPort.parse(parts.group(2) + port), tls, false, Credentials.NONE);
        }

        public Broker with(Credentials given) {
            return new Broker(address, tls, builtIn, given);
        }

        public String url() {
            return (tls ? "ssl://" : "tcp://") + address;
        }
    }

    /**
     * The settings of the journal.
     *
     * @param syncEveryS the most seconds of data that a power cut may lose
     * @param keepDays how many past days are kept; all are kept if this is empty
     */
    public record Journal(double syncEveryS, Optional<Integer> keepDays) {}

    /** The weather server for the VLBI Field System. It reduces the pressure to {@code heightM}. */
    public record FieldSystem(HostPort address, double heightM, boolean sendsSuspect) {}

    /**
     * A configured instrument. The calibration applies to meteo sensors only. So does {@code stuckAfterS}, the longest
     * time for which the pressure may stay unchanged.
     */
    public record Device(Instrument instrument, Calibration calibration, double stuckAfterS) {
        public static final double STUCK_AFTER_S = 600;

        public String name() {
            return instrument.name();
        }

        public Role role() {
            return instrument.model().role();
        }
    }

    /** A telescope. It is optical if it has a laser, and radio otherwise. */
    public record Telescope(
            String name, Site site, Optional<Laser> laser, Optional<Dish> dish, Optional<Products> products) {
        public OptionalDouble wavelengthNm() {
            return laser.stream().mapToDouble(Laser::wavelengthNm).findFirst();
        }
    }

    /**
     * The settings of an optical telescope.
     *
     * @param pad the four-digit pad identifier in the ILRS
     * @param centresOfMassM the centre of mass offset of each target, by {@link Cpf#key}
     */
    public record Laser(
            double wavelengthNm,
            OpticalModel model,
            Optional<String> pad,
            Optional<Path> targetsFolder,
            Map<String, Double> centresOfMassM) {
        public OptionalDouble centreOfMassM(String target) {
            Double metres = centresOfMassM.get(Cpf.key(target));
            return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
        }
    }

    /** The settings of a radio telescope for which delays are computed. */
    public record Dish(Antenna antenna, Path targetsFolder) {}

    /**
     * The settings of a telescope's products.
     *
     * @param tablesFolder the folder of TU Wien's fixed tables
     * @param siteNames the names that a site-wise file may use for the telescope, in order of preference
     * @param usesWetDelay whether a radio product's wet delay replaces the estimate from the sensors
     */
    public record Products(Path folder, Path tablesFolder, List<String> siteNames, boolean usesWetDelay) {}

    /**
     * The clock to monitor or steer.
     *
     * @param measuredBy a counter, or a pulse input if the clock is the computer's
     * @param reference the receiver whose pulse the clock is measured against
     * @param referenceDelayNs how late that pulse is, mostly because of the antenna cable
     */
    public record Clock(
            ClockKind kind,
            ClockModel model,
            Actuator actuator,
            Optional<Device> measuredBy,
            Start start,
            Optional<Device> reference,
            double referenceDelayNs,
            Optional<Device> oscillator,
            Mode mode,
            Platform platform,
            Optional<OrbitSource> orbit) {
        public boolean isOfComputer() {
            return measuredBy
                    .filter(device -> device.role() == Role.PULSE_INPUT)
                    .isPresent();
        }
    }

    /** An SP3 file and a satellite in it. The satellite may be omitted if the file has only one. */
    public record OrbitSource(Path file, Optional<String> satellite) {}

    /** Which pulse starts the counter. */
    public enum Start {
        OSCILLATOR,
        REFERENCE
    }

    /** Whether taud may write to the oscillator. */
    public enum Mode {
        MONITOR,
        STEER
    }

    /** Where the clock is, for its relativistic rate. */
    public enum Platform {
        GROUND,
        ORBIT
    }

    /** The devices with this role, in the order of the configuration. */
    public List<Device> devices(Role role) {
        return devices.stream().filter(device -> device.role() == role).toList();
    }
}
