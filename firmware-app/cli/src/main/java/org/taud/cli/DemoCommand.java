package org.taud.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.TemporaryFolder;
import org.taud.hal.port.HostPort;
import org.taud.jobs.demo.DemoFault;
import org.taud.jobs.instrument.SimulatorGroup;
import org.taud.service.Service;
import org.taud.service.config.Config;
import org.taud.service.log.Log;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Run a whole station on simulated instruments, and show it live.")
final class DemoCommand implements Callable<Integer> {
    private static final int DEFAULT_MQTT_PORT = 1883;
    private static final int DEFAULT_HTTP_PORT = 8080;

    private final Console console;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--mqtt-port",
            paramLabel = "N",
            description = "For the built-in broker. Default: 1883, or any free one.")
    private @Nullable Integer mqttPort;

    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "For the status page. Default: 8080, or any free one.")
    private @Nullable Integer httpPort;

    @Option(
            names = "--fault",
            paramLabel = "FAULT",
            split = ",",
            description = "Stage some of: ${COMPLETION-CANDIDATES}.")
    private List<DemoFault> faults = new ArrayList<>();

    @Option(names = "--fault-after", paramLabel = "S", description = "When they begin. Default: 10.")
    private double faultAfterS = 10;

    @Option(names = "--orbit", description = "Show a USO in a low orbit, in place of the ground station.")
    private boolean inOrbit;

    @Mixin
    private DurationOption duration;

    DemoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (inOrbit && faults.stream().anyMatch(fault -> fault != DemoFault.LOST_GPS)) {
            throw new ParameterException(spec.commandLine(), "there is no barometer in orbit");
        }
        int mqtt = port("--mqtt-port", mqttPort, DEFAULT_MQTT_PORT);
        int http = port("--http-port", httpPort, DEFAULT_HTTP_PORT);
        try (Lifetime lifetime = duration.start();
                var folder = new TemporaryFolder("taud-demo");
                var bench = new SimulatorGroup()) {
            var station = new DemoStation(bench, mqtt, http);
            Config config = inOrbit ? station.startInOrbit(folder.path) : station.start(folder.path);
            if (!inOrbit) {
                DemoHistory.write(config);
            }
            try (var service = Service.start(config, Log.silent())) {
                if (!inOrbit) {
                    DemoStation.track(config);
                }
                console.print(inOrbit ? orbitIntroduction(config.broker()) : introduction(config.broker()));
                console.print("Its status page is at http://" + config.http().orElseThrow() + "/\n");
                CompletableFuture.delayedExecutor(Math.round(1000 * faultAfterS), TimeUnit.MILLISECONDS)
                        .execute(() -> faults.forEach(station::stage));
                new LiveView(console, config.broker(), "+", false).show(lifetime, service);
            }
        }
        return 0;
    }

    private static String introduction(Config.Broker broker) {
        return """
                The station "demo" is running on simulated instruments, with its broker at
                %s. Its rubidium starts 4e-10 fast, and locks in half a minute.
                Its laser follows a made-up satellite, which is highest in 20 minutes,
                and its dish follows a made-up spacecraft. Ctrl-C stops it. To ask for a slant, paste either line into another terminal:

                  %s ask demo laser --azimuth 120 --elevation 20 --url %s
                  mosquitto_pub -h %s -p %s -t taud/demo/telescope/laser/pointing -m '{"azimuth_deg":120,"elevation_deg":20}'
                """.formatted(
                        broker.url(),
                        launcher(),
                        broker.url(),
                        broker.address().host(),
                        broker.address().port());
    }

    private static String orbitIntroduction(Config.Broker broker) {
        return """
                A simulated USO is flying 490 km up, with its broker at %s.
                It is 4e-10 fast by itself, and relativity slows it by 2.7e-10. That rate swings
                by 1 %% around the orbit: taud computes it from the receiver's position and
                velocity, and feeds it forward. It locks in half a minute. Ctrl-C stops it.
                """.formatted(broker.url());
    }

    /** In full, since the other terminal may be in another folder. */
    private static String launcher() {
        String path = System.getProperty("taud.launcher", "taud");
        return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }

    private int port(String option, @Nullable Integer given, int usual) throws IOException {
        int wanted = Objects.requireNonNullElse(given, usual);
        if (wanted < 0 || wanted > 65_535) {
            throw new ParameterException(spec.commandLine(), option + " must be from 0 to 65535");
        }
        try {
            return freePort(wanted);
        } catch (BindException busy) {
            if (given != null) {
                throw new IOException(
                        "port " + wanted + " cannot be had (" + busy.getMessage() + "); leave " + option
                                + " out to take a free one",
                        busy);
            }
            return freePort(0);
        }
    }

    private static int freePort(int wanted) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new HostPort(DemoStation.LOOPBACK, wanted).resolve());
            return socket.getLocalPort();
        }
    }
}
