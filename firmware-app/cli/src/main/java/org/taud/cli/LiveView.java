package org.taud.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.board.Board;
import org.taud.cli.console.Console;
import org.taud.jobs.client.BrokerClient;
import org.taud.service.Service;
import org.taud.service.config.Config;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Topics;

/** Shows a {@link Board}. On a terminal it is redrawn in place, and into a pipe it is printed again each second. */
final class LiveView {
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";
    private static final String CLEAR_REST_OF_LINE = "\033[K";
    private static final String CLEAR_BELOW = "\033[J";

    private final Console console;
    private final Config.Broker broker;
    private final String filter;
    private final boolean isBrief;
    private final Board board = new Board();
    private List<String> shown = List.of();

    /** The station may be {@code +}, for all. */
    LiveView(Console console, Config.Broker broker, String station, boolean isBrief) {
        filter = new Topics(station).filterOfAll();
        this.isBrief = isBrief;
        this.console = console;
        this.broker = broker;
    }

    /** Only the first connection must succeed. If the service runs in this process, its failure ends the view. */
    void show(Lifetime lifetime, @Nullable Service service) throws IOException, InterruptedException {
        Connection connection = connect();
        try {
            for (double waitS = 0.3; lifetime.lasts(waitS); waitS = console.isTerminal() ? 0.25 : 1) {
                if (service != null) {
                    service.requireAlive();
                }
                if (connection.isUp()) {
                    draw(fitted(board.lines(Instant.now(), isBrief ? 0 : room())));
                } else {
                    draw(List.of("The broker at " + broker.url() + " has gone. Trying again."));
                    connection = reconnect(connection);
                }
            }
        } finally {
            connection.close();
        }
    }

    private Connection connect() throws IOException {
        return BrokerClient.connect(broker, List.of(filter), board::update);
    }

    private Connection reconnect(Connection lost) {
        lost.close();
        board.clear();
        try {
            return connect();
        } catch (IOException stillGone) {
            return lost;
        }
    }

    private int room() {
        return console.isTerminal() ? Math.max(1, console.terminalRows() - 2) : Integer.MAX_VALUE;
    }

    /** What scrolls off a terminal's top cannot be redrawn. */
    private List<String> fitted(List<String> lines) {
        int room = room();
        if (lines.size() <= room) {
            return lines;
        }
        return Stream.concat(lines.stream().limit(room), Stream.of("... and " + (lines.size() - room) + " more lines"))
                .toList();
    }

    private void draw(List<String> lines) throws IOException {
        if (lines.equals(shown)) {
            return;
        }
        if (console.isTerminal()) {
            String up = shown.isEmpty() ? "" : "\033[" + shown.size() + "F";
            String body =
                    lines.stream().map(line -> CLEAR_REST_OF_LINE + line + "\n").collect(Collectors.joining());
            console.out().append(up + NO_WRAP + body + WRAP + CLEAR_BELOW).flush();
        } else {
            console.print(String.join("\n", lines) + "\n");
        }
        shown = lines;
    }
}
