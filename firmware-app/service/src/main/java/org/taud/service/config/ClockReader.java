package org.taud.service.config;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.orbit.Sp3;
import org.taud.hal.Model;
import org.taud.hal.Role;
import org.taud.hal.port.PortAddress;
import org.taud.models.clock.Actuator;
import org.taud.models.clock.ClockKind;

/** Reads {@code [clock]}, and finds the instruments that it names. */
final class ClockReader {
    private static final List<String> KEYS = List.of(
            "kind",
            "counter",
            "start",
            "reference",
            "reference_delay_ns",
            "oscillator",
            "mode",
            "platform",
            "orbit_file",
            "satellite");

    private final List<Config.Device> devices;

    ClockReader(List<Config.Device> devices) {
        this.devices = devices;
    }

    /** Without a {@code [clock]} table, the computer's clock is monitored if there is a pulse input. */
    Optional<Config.Clock> read(Optional<Section> section) {
        return section.map(this::clock)
                .or(() -> first(Role.PULSE_INPUT)
                        .map(pulse -> new Config.Clock(
                                ClockKind.COMPUTER,
                                ClockKind.COMPUTER.model(),
                                Actuator.IDEAL,
                                Optional.of(pulse),
                                Config.Start.OSCILLATOR,
                                first(Role.RECEIVER),
                                0,
                                Optional.empty(),
                                Config.Mode.MONITOR,
                                Config.Platform.GROUND,
                                Optional.empty())));
    }

    private Config.Clock clock(Section section) {
        section.allow(Stream.concat(
                        KEYS.stream(), Arrays.stream(ClockSetting.values()).map(ClockSetting::toString))
                .toArray(String[]::new));
        Optional<Config.Device> reference = namedDevice(section, "reference", Role.RECEIVER, Role.PULSE_INPUT);
        Optional<Config.Device> receiver =
                reference.filter(device -> device.role() == Role.RECEIVER).or(() -> first(Role.RECEIVER));
        Optional<Config.Device> measuredBy = namedDevice(section, "counter", Role.COUNTER, Role.PULSE_INPUT)
                .or(() -> reference.filter(device -> device.role() == Role.PULSE_INPUT))
                .or(() -> defaultMeasuringDevice(section));
        boolean byCounter =
                measuredBy.filter(device -> device.role() == Role.COUNTER).isPresent();
        Optional<Config.Device> oscillator =
                namedDevice(section, "oscillator", Role.OSCILLATOR, Role.DISCIPLINED_OSCILLATOR);

        Config.Mode mode = section.choice("mode", Config.Mode.values()).orElse(Config.Mode.MONITOR);
        if (mode == Config.Mode.STEER) {
            requireSteerable(section, byCounter, oscillator);
        }
        if (!byCounter) {
            section.forbid("oscillator", "cannot be measured without a counter");
        }
        Config.Platform platform =
                section.choice("platform", Config.Platform.values()).orElse(Config.Platform.GROUND);
        Optional<Config.OrbitSource> orbit = orbit(section, platform, receiver.isPresent());
        if (byCounter && receiver.isEmpty()) {
            section.note("reference", "without a receiver, its pulse is trusted blindly and its sawtooth stays in");
        }
        ClockKind kind = kind(section, byCounter, oscillator);
        Function<ClockSetting, Optional<Double>> given = setting -> section.number(setting.toString(), setting.range());
        return new Config.Clock(
                kind,
                ClockSetting.model(kind, given),
                ClockSetting.actuator(given),
                measuredBy,
                section.choice("start", Config.Start.values()).orElse(Config.Start.OSCILLATOR),
                receiver,
                section.number("reference_delay_ns", -1e6, 1e6).orElse(0.0),
                oscillator,
                mode,
                platform,
                orbit);
    }

    private void requireSteerable(Section section, boolean byCounter, Optional<Config.Device> oscillator) {
        if (!byCounter || oscillator.isEmpty()) {
            throw section.error(
                    "mode",
                    "mode \"steer\" needs a counter and an oscillator; add " + (byCounter ? "oscillator" : "counter")
                            + " = \"its name\" to [clock], or write mode = \"monitor\"");
        }
        if (oscillator.get().role() != Role.OSCILLATOR) {
            throw section.error("mode", oscillator.get().name() + " steers itself; write mode = \"monitor\"");
        }
        if (devices.stream()
                .anyMatch(device ->
                        device.role() != Role.METEO && device.instrument().port() instanceof PortAddress.Replay)) {
            throw section.error("mode", "an oscillator cannot be steered by a recording; write mode = \"monitor\"");
        }
    }

    private static Optional<Config.OrbitSource> orbit(Section section, Config.Platform platform, boolean hasReceiver) {
        if (platform == Config.Platform.GROUND) {
            section.forbid("orbit_file", "needs platform = \"orbit\"");
        } else if (!hasReceiver && !section.has("orbit_file")) {
            throw section.error(
                    "platform",
                    "platform \"orbit\" needs a receiver's position and velocity; add an instrument of model \"gnss\", or an orbit_file");
        }
        if (!section.has("orbit_file")) {
            section.forbid("satellite", "names one of an orbit_file, and there is none");
        }
        Optional<Config.OrbitSource> orbit =
                section.path("orbit_file").map(file -> new Config.OrbitSource(file, section.text("satellite")));
        orbit.flatMap(ClockReader::unknownSatellite).ifPresent(reason -> {
            throw section.error("satellite", "orbit_file: " + reason);
        });
        return orbit;
    }

    /**
     * Checks the satellite's name. A file that is missing or damaged at present is not a configuration error: the
     * service reports it, and waits for a good file.
     */
    private static Optional<String> unknownSatellite(Config.OrbitSource orbit) {
        try {
            return Files.isRegularFile(orbit.file())
                    ? Sp3.checkSatellite(orbit.file().toString(), orbit.satellite())
                    : Optional.empty();
        } catch (BadInputException damaged) {
            return Optional.empty();
        }
    }

    private Optional<Config.Device> defaultMeasuringDevice(Section section) {
        Optional<Config.Device> counter = first(Role.COUNTER);
        if (counter.isPresent()) {
            throw section.missing("counter", Words.quote(counter.get().name())).get();
        }
        Optional<Config.Device> pulse = first(Role.PULSE_INPUT);
        if (pulse.isEmpty()) {
            section.note(
                    "counter", "without a counter or a pulse input, the clock has a relativistic rate and no offset");
        }
        return pulse;
    }

    private ClockKind kind(Section section, boolean byCounter, Optional<Config.Device> oscillator) {
        return section.choice("kind", ClockKind.values()).orElseGet(() -> {
            if (!byCounter) {
                return ClockKind.COMPUTER;
            }
            ClockKind assumed = oscillator
                    .filter(device -> device.role() == Role.OSCILLATOR)
                    .map(device -> device.instrument().model() == Model.CSAC ? ClockKind.CSAC : ClockKind.RUBIDIUM)
                    .orElse(ClockKind.OCXO);
            section.note(
                    "kind",
                    "kind is not set, so the noise model is " + assumed.name().toLowerCase(Locale.ROOT));
            return assumed;
        });
    }

    private Optional<Config.Device> namedDevice(Section section, String key, Role... roles) {
        List<Config.Device> fitting = devices.stream()
                .filter(device -> List.of(roles).contains(device.role()))
                .toList();
        return section.parsed(
                key,
                name -> fitting.stream()
                        .filter(device -> device.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("no " + roles[0] + " has that name; "
                                + (fitting.isEmpty()
                                        ? "add one as an [[instrument]]"
                                        : Words.suggestion(
                                                name,
                                                fitting.stream()
                                                        .map(Config.Device::name)
                                                        .toList())))));
    }

    private Optional<Config.Device> first(Role role) {
        return devices.stream().filter(device -> device.role() == role).findFirst();
    }
}
