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
 * @param vlbiStations those that {@code vlbi/residual} may name
 *
 * @param notes what is allowed but worth telling the user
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

    /** The geoid's height is above the ellipsoid. */
    public record Station(String name, Site site, double geoidHeightM, Optional<Path> stateFolder) {
        public Optional<Path> journalFolder() {
            return stateFolder.map(folder -> folder.resolve("journal"));
        }
    }

    /**
     * The limits of the weather checks.
     *
     * @param staleAfterS how long a reading counts as fresh
     * @param differenceLimitHpa between two barometers
     * @param usualPressureHpa where the height is no guide to it
     * @param temperatureLimitC on either side of 0
     */
    public record Meteo(
            double staleAfterS, double differenceLimitHpa, OptionalDouble usualPressureHpa, double temperatureLimitC) {}

    /** The broker to publish through, and whether taud runs it itself. */
    public record Broker(HostPort address, boolean tls, boolean builtIn, Credentials credentials) {
        /** Throws {@link IllegalArgumentException} with what was expected. */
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

    /** The most that a power cut may lose, and how many past days are kept; by default, all. */
    public record Journal(double syncEveryS, Optional<Integer> keepDays) {}

    /** The server for the VLBI Field System. Its pressure is reduced to this height. */
    public record FieldSystem(HostPort address, double heightM, boolean sendsSuspect) {}

    /** An instrument. The calibration, and how long its pressure may rest, matter for a meteo sensor only. */
    public record Device(Instrument instrument, Calibration calibration, double stuckAfterS) {
        public static final double STUCK_AFTER_S = 600;

        public String name() {
            return instrument.name();
        }

        public Role role() {
            return instrument.model().role();
        }
    }

    /** Optical if it has a laser, and radio if not. */
    public record Telescope(
            String name, Site site, Optional<Laser> laser, Optional<Dish> dish, Optional<Products> products) {
        public OptionalDouble wavelengthNm() {
            return laser.stream().mapToDouble(Laser::wavelengthNm).findFirst();
        }
    }

    /**
     * What only an optical telescope has.
     *
     * @param pad its four digits in the ILRS
     * @param centresOfMassM by {@link Cpf#key}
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

    /** A radio telescope that tracks. */
    public record Dish(Antenna antenna, Path targetsFolder) {}

    /**
     * Where a telescope's products arrive.
     *
     * @param tablesFolder holds TU Wien's fixed tables
     * @param siteNames what a site-wise file may call the telescope, best first
     * @param usesWetDelay whether a radio product's wet delay replaces the guess from the sensors
     */
    public record Products(Path folder, Path tablesFolder, List<String> siteNames, boolean usesWetDelay) {}

    /**
     * The clock to follow.
     *
     * @param measuredBy a counter, or a pulse input if the clock is the computer's
     * @param reference the receiver whose pulse it is measured against
     * @param referenceDelayNs how late that pulse is, mostly from the antenna's cable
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

    /** An SP3 file. The satellite may go unnamed if it is the only one. */
    public record OrbitSource(Path file, Optional<String> satellite) {}

    /** Whose pulse starts the counter. */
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

    /** In the order listed. */
    public List<Device> devices(Role role) {
        return devices.stream().filter(device -> device.role() == role).toList();
    }
}
