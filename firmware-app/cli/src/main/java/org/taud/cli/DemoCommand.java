package org.taud.cli;

import java.io.IOException;
import java.net.BindException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.TemporaryFolder;
import org.taud.jobs.demo.Demo;
import org.taud.jobs.demo.DemoFault;
import org.taud.service.config.Config;
import org.taud.service.message.PointingMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Topics;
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
                var demo = new Demo(mqtt, http)) {
            Config config = inOrbit ? demo.startInOrbit(folder.path) : demo.startOnGround(folder.path);
            console.print(inOrbit ? orbitIntroduction(config.broker()) : introduction(config));
            console.print("Its status page is at http://" + config.http().orElseThrow() + "/\n");
            demo.schedule(faults, faultAfterS);
            new LiveView(console, config.broker(), Topics.ANY_STATION, false).show(lifetime, demo.service());
        }
        return 0;
    }

    private static String introduction(Config config) {
        Config.Broker broker = config.broker();
        String pointing = PayloadWriter.of(PointingMessage.class)
                .put(PointingMessage.AZIMUTH_DEG, 120)
                .put(PointingMessage.ELEVATION_DEG, 20)
                .finish();
        return """
                The station "demo" is running on simulated instruments, with its broker at
                %s. Its rubidium starts 4e-10 fast, and locks in half a minute.
                Its laser follows a made-up satellite, which is highest in 20 minutes,
                and its dish follows a made-up spacecraft. Ctrl-C stops it. To ask for a slant, paste either line into another terminal:

                  %s ask demo laser --azimuth 120 --elevation 20 --url %s
                  mosquitto_pub -h %s -p %s -t %s -m '%s'
                """.formatted(
                        broker.url(),
                        launcher(),
                        broker.url(),
                        broker.address().host(),
                        broker.address().port(),
                        new Topics(config.station().name()).of(PointingMessage.TOPIC, "laser"),
                        pointing);
    }

    private static String orbitIntroduction(Config.Broker broker) {
        return """
                A simulated USO is flying 490 km up, with its broker at %s.
                It is 4e-10 fast by itself, and relativity slows it by 2.7e-10. That rate swings
                by 1 %% around the orbit: taud computes it from the receiver's position and
                velocity, and feeds it forward. It locks in half a minute. Ctrl-C stops it.
                """.formatted(broker.url());
    }

    /** Returns the launcher's full path, since the other terminal may be in another folder. */
    private static String launcher() {
        String path = System.getProperty("taud.launcher", "taud");
        return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }

    private int port(String option, @Nullable Integer given, int defaultPort) throws IOException {
        int wanted = Objects.requireNonNullElse(given, defaultPort);
        if (wanted < 0 || wanted > 65_535) {
            throw new ParameterException(spec.commandLine(), option + " must be from 0 to 65535");
        }
        try {
            return Demo.freePort(wanted);
        } catch (BindException busy) {
            if (given != null) {
                throw new IOException(
                        "port " + wanted + " cannot be had (" + busy.getMessage() + "); leave " + option
                                + " out to take a free one",
                        busy);
            }
            return Demo.freePort(0);
        }
    }
}
