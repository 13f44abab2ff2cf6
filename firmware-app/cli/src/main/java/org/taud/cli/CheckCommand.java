package org.taud.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.taud.formats.Words;
import org.taud.hal.Instrument;
import org.taud.hal.Role;
import org.taud.hal.port.PortAddress;
import org.taud.models.geodesy.Site;
import org.taud.service.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Check a configuration, and show how taud understands it.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ConfigOption file;

    @Option(names = "--probe", description = "Also open each port and show a reading. Sends only queries.")
    private boolean probe;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Config config = file.read(console);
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
        return probe ? probe(config.devices()) : 0;
    }

    private int probe(List<Config.Device> devices) throws IOException, InterruptedException {
        console.print("");
        List<Probe> probes =
                devices.stream().map(device -> Probe.start(device.instrument())).toList();
        boolean allWork = true;
        for (int i = 0; i < probes.size(); i++) {
            Probe.Result result = probes.get(i).finish();
            show(result.works() ? "ok" : "FAILED", "%s: %s", devices.get(i).name(), result.text());
            allWork &= result.works();
        }
        return allWork ? 0 : 1;
    }

    private static String describe(Config.Device device, Site station) {
        Instrument instrument = device.instrument();
        String line = instrument.port() instanceof PortAddress.Serial ? " at " + instrument.line() : "";
        String height =
                String.format(Locale.ROOT, ", %+.2f m from the station's height", device.heightM() - station.heightM());
        return device.name() + ": " + instrument.model() + " on " + instrument.port() + line
                + (device.role() == Role.METEO ? height : "");
    }

    private static String describe(Config.Clock clock) {
        String kind = clock.kind().name().toLowerCase(Locale.ROOT)
                + (clock.mode() == Config.Mode.STEER ? ", steered" : ", monitored only");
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
