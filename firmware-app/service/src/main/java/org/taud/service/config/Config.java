package org.taud.service.config;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.hal.Instrument;
import org.taud.hal.Role;
import org.taud.hal.port.HostPort;
import org.taud.models.clock.ClockKind;
import org.taud.models.geodesy.Site;

/**
 * A configuration that has passed every check.
 *
 * @param staleAfterS how long a weather reading counts as fresh
 * @param notes what is allowed but worth telling the user
 */
public record Config(
        Station station,
        Broker broker,
        double staleAfterS,
        List<Device> devices,
        List<Telescope> telescopes,
        Optional<Clock> clock,
        List<String> notes) {

    /** The geoid's height is above the ellipsoid. */
    public record Station(String name, Site site, double geoidHeightM) {}

    /** The broker to publish through, and whether taud runs it itself. */
    public record Broker(HostPort address, boolean tls, boolean builtIn) {
        /** Throws {@link IllegalArgumentException} with what was expected. */
        public static Broker at(String url) {
            Matcher parts = Pattern.compile("(?i)(?:(tcp|mqtt)|ssl|mqtts)://([^/@]+?)(:\\d+)?/?")
                    .matcher(url);
            if (!parts.matches()) {
                throw new IllegalArgumentException("expected tcp://host:port or ssl://host:port");
            }
            boolean tls = parts.group(1) == null;
            String port = Objects.requireNonNullElse(parts.group(3), tls ? ":8883" : ":1883");
            return new Broker(HostPort.parse(parts.group(2) + port), tls, false);
        }

        public String url() {
            return (tls ? "ssl://" : "tcp://") + address;
        }
    }

    /** An instrument. The height matters for a barometer only. */
    public record Device(Instrument instrument, double heightM) {
        public String name() {
            return instrument.name();
        }

        public Role role() {
            return instrument.model().role();
        }
    }

    /** Optical if it has a wavelength, and radio if not. */
    public record Telescope(String name, Site site, OptionalDouble wavelengthNm) {}

    /**
     * The clock to follow.
     *
     * @param measuredBy a counter, or a pulse input if the clock is the computer's
     * @param reference the receiver whose pulse it is measured against
     * @param referenceDelayNs how late that pulse is, mostly from the antenna's cable
     */
    public record Clock(
            ClockKind kind,
            Optional<Device> measuredBy,
            Start start,
            Optional<Device> reference,
            double referenceDelayNs,
            Optional<Device> oscillator,
            Mode mode,
            Platform platform) {}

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
