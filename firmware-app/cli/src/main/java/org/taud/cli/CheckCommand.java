package org.taud.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.cli.instrument.Probe;
import org.taud.formats.LeapSecondList;
import org.taud.formats.Words;
import org.taud.formats.ilrs.Cpf;
import org.taud.hal.Instrument;
import org.taud.hal.Role;
import org.taud.hal.port.Devices;
import org.taud.hal.port.PortAddress;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.service.config.Calibration;
import org.taud.service.config.Config;
import org.taud.service.folder.DelayPlanner;
import org.taud.service.folder.Folders;
import org.taud.service.folder.OrbitFile;
import org.taud.service.folder.ProductFolder;
import org.taud.service.folder.RadioFolder;
import org.taud.service.folder.TargetFolder;
import org.taud.service.mqtt.Secrets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Check a configuration, and show how taud understands it.")
final class CheckCommand implements Callable<Integer> {
    private static final int FILES_SHOWN = 8;

    private final Console console;

    @Mixin
    private ConfigOption file;

    @Option(names = "--probe", description = "Also open each port and show a reading. Sends only queries.")
    private boolean probe;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Config config = file.read(console);
        Secrets.check(config.broker().credentials());
        console.print(file.label() + " is valid.\n");
        Site site = config.station().site();
        show(
                "station",
                "%s at %.6f° N, %.6f° E, %.2f m",
                config.station().name(),
                site.latitudeDeg(),
                site.longitudeDeg(),
                site.heightM());
        show("broker", "%s%s", config.broker().url(), config.broker().builtIn() ? ", built in" : "");
        if (config.http().isPresent()) {
            show("page", "http://%s/", config.http().get());
        }
        if (config.fieldSystem().isPresent()) {
            show("wx server", "%s", config.fieldSystem().get().address());
        }
        for (Config.Device device : config.devices()) {
            show("instrument", "%s", describe(device, site));
        }
        for (Config.Telescope telescope : config.telescopes()) {
            String kind = telescope.wavelengthNm().isEmpty()
                    ? "radio"
                    : Words.number(telescope.wavelengthNm().getAsDouble()) + " nm";
            show(
                    "telescope",
                    "%s: %s, %+.2f m from the station's height",
                    telescope.name(),
                    kind,
                    telescope.site().heightM() - site.heightM());
        }
        if (config.clock().isPresent()) {
            show("clock", "%s", describe(config.clock().get()));
        }
        show(
                "journal",
                "%s, %s",
                config.station().journalFolder().orElseThrow(),
                config.journal()
                        .keepDays()
                        .map(days -> "keeping " + days + " past days")
                        .orElse("keeping every day"));
        Optional<String> expiry = LeapSecondList.expiryOn(Utc.mjdOf(System.currentTimeMillis()));
        if (expiry.isPresent()) {
            show("WARNING", "%s", expiry.get());
        }
        boolean hasItsOrbit = showFolders(config);
        return (!probe || probe(config.devices())) && hasItsOrbit ? 0 : 1;
    }

    /** As the service would read them now. Returns false if the clock has an orbit file that cannot be used. */
    private boolean showFolders(Config config) throws IOException {
        var refusals = new ArrayList<String>();
        var folders = new Folders(config, () -> {}, refusals::add);
        folders.scanToTheEnd(System.currentTimeMillis());
        for (Config.Telescope telescope : config.telescopes()) {
            showNewest(
                    "product",
                    telescope,
                    folders.productsOf(telescope.name())
                            .map(ProductFolder::describe)
                            .orElse(List.of()));
            Optional<RadioFolder> radio = folders.plannerOf(telescope.name()).map(DelayPlanner::folder);
            showNewest("target", telescope, radio.map(RadioFolder::describe).orElse(List.of()));
            Optional<String> lack = radio.flatMap(folder -> folder.lackAt(Utc.of(Instant.now())));
            if (lack.isPresent()) {
                show("WARNING", "%s: %s", telescope.name(), lack.get());
            }
            for (TargetFolder.Target target : folders.targetsOf(telescope.name())
                    .map(TargetFolder::targets)
                    .orElse(Map.of())
                    .values()) {
                Cpf.Header header =
                        target.current().map(current -> current.cpf().header()).orElse(target.newest());
                show(
                        "target",
                        "%s: %s, %s to %s%s",
                        telescope.name(),
                        header.target(),
                        header.start(),
                        header.end(),
                        target.current().isPresent() ? "" : ", so not now");
            }
        }
        Optional<String> orbit = folders.orbitFile().flatMap(OrbitFile::describe);
        if (orbit.isPresent()) {
            show("orbit", "%s", orbit.get());
        }
        for (String refusal : refusals) {
            show("UNUSED", "%s", refusal);
        }
        return orbit.isPresent() || folders.orbitFile().isEmpty();
    }

    private void showNewest(String what, Config.Telescope telescope, List<String> files) throws IOException {
        for (String file : files.subList(0, Math.min(FILES_SHOWN, files.size()))) {
            show(what, "%s: %s", telescope.name(), file);
        }
        if (files.size() > FILES_SHOWN) {
            show(what, "%s: and %d older", telescope.name(), files.size() - FILES_SHOWN);
        }
    }

    private boolean probe(List<Config.Device> devices) throws IOException, InterruptedException, ExecutionException {
        console.print("");
        List<Devices.SerialDevice> ports = Devices.serialPorts(Path.of("/dev"));
        if (ports.isEmpty()) {
            show("serial port", "this computer has none");
        }
        for (Devices.SerialDevice port : ports) {
            show(
                    "serial port",
                    "%s%s",
                    port.path(),
                    port.stableNames().stream().map(name -> ", or " + name).collect(Collectors.joining()));
        }
        List<Future<Probe.Result>> probes =
                devices.stream().map(device -> Probe.start(device.instrument())).toList();
        boolean allWork = true;
        for (int i = 0; i < probes.size(); i++) {
            Probe.Result result = probes.get(i).get();
            show(result.works() ? "ok" : "FAILED", "%s: %s", devices.get(i).name(), result.text());
            allWork &= result.works();
        }
        return allWork;
    }

    private static String describe(Config.Device device, Site station) {
        Instrument instrument = device.instrument();
        String line = instrument.port() instanceof PortAddress.Serial ? " at " + instrument.line() : "";
        String height = String.format(
                Locale.ROOT,
                ", %+.2f m from the station's height",
                device.calibration().heightM() - station.heightM());
        return device.name() + ": " + instrument.model() + " on " + instrument.port() + line
                + (device.role() == Role.METEO ? height + offsets(device.calibration()) : "");
    }

    private static String offsets(Calibration calibration) {
        return calibration.equals(new Calibration(calibration.heightM(), 0, 0, 0))
                ? ""
                : String.format(
                        Locale.ROOT,
                        ", adding %+.3f hPa, %+.2f °C, %+.1f %%",
                        calibration.pressureOffsetHpa(),
                        calibration.temperatureOffsetC(),
                        calibration.humidityOffsetPct());
    }

    private static String describe(Config.Clock clock) {
        String kind = clock.kind().name().toLowerCase(Locale.ROOT)
                + (clock.mode() == Config.Mode.STEER ? ", steered" : ", monitored only")
                + (clock.platform() == Config.Platform.ORBIT ? ", in orbit" : "");
        if (clock.measuredBy().isEmpty()) {
            return "the relativistic rate only";
        }
        Config.Device measurer = clock.measuredBy().get();
        if (measurer.role() == Role.PULSE_INPUT) {
            return "the computer's own, against the pulse on " + measurer.name();
        }
        return kind + "; a positive interval on " + measurer.name() + " means that the oscillator is "
                + (clock.start() == Config.Start.OSCILLATOR ? "ahead" : "behind");
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
    private void show(String what, String format, Object... values) throws IOException {
        console.print(String.format(Locale.ROOT, "%-11s ", what)
                + Words.printable(String.format(Locale.ROOT, format, values)));
    }
}
