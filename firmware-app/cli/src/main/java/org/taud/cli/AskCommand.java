package org.taud.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.taud.cli.console.BrokerOption;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.json.JsonWriter;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Message;
import org.taud.service.topic.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ask", description = "Ask a running station for a slant, and print its answer.", sortOptions = false)
final class AskCommand implements Callable<Integer> {
    private static final long WAIT_S = 5;

    private final Console console;

    @Parameters(index = "0", paramLabel = "STATION", description = "As in its configuration.")
    private String station;

    @Parameters(index = "1", paramLabel = "TELESCOPE", description = "One of that station's.")
    private String telescope;

    @Option(names = "--azimuth", required = true, paramLabel = "DEG", description = "From north through east.")
    private double azimuthDeg;

    @Option(names = "--elevation", required = true, paramLabel = "DEG", description = "Geometric, unless --refracted.")
    private double elevationDeg;

    @Option(names = "--refracted", description = "The elevation is as the mount reports it.")
    private boolean refracted;

    @Mixin
    private BrokerOption url;

    AskCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (String name : List.of(station, telescope)) {
            if (!Topics.isName(name)) {
                throw new BadInputException(Words.quote(name) + " is not a name: " + Topics.NAME_RULE);
            }
        }
        Message answer = ask(new Topics(station));
        if (answer.has("error")) {
            throw new BadInputException(station + " refuses: " + answer.text("error"));
        }
        console.print(answer.json());
        return Double.isNaN(answer.number("slant_m")) ? 1 : 0;
    }

    private Message ask(Topics topics) throws IOException, InterruptedException {
        String id = UUID.randomUUID().toString().substring(0, 8);
        var answers = new ArrayBlockingQueue<Message>(1);
        Connection.Listener listener = (topic, payload) -> Message.parse(payload)
                .filter(message -> message.text("id").equals(id))
                .ifPresent(answers::offer);
        JsonWriter request = new JsonWriter(128)
                .begin()
                .text("id", id)
                .decimal("azimuth_deg", azimuthDeg, 12)
                .decimal("elevation_deg", elevationDeg, 12)
                .flag("refracted", refracted)
                .end();
        try (Connection connection = BrokerOption.connect(
                url.broker(), List.of(topics.ofTelescope(telescope, "slant"), topics.of("error")), listener)) {
            connection.send(
                    topics.ofTelescope(telescope, "pointing"),
                    request.toString().getBytes(UTF_8),
                    false);
            Message answer = answers.poll(WAIT_S, TimeUnit.SECONDS);
            if (answer == null) {
                throw new IOException("no answer from " + station + " in " + WAIT_S
                        + " s; taud watch lists the stations on this broker");
            }
            return answer;
        }
    }
}
