package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.cli.testing.Command;
import org.taud.testing.Csv;
import org.taud.testing.Json;

/** Runs the subcommands of {@code clock}, and writes and reads their tables. */
final class ClockCommands {
    static final int DAY_S = 86_400;

    private ClockCommands() {}

    static Command relativity(Object... args) {
        return run(List.of("clock", "relativity"), args);
    }

    static Command stability(Object... args) {
        return run(List.of("clock", "stability"), args);
    }

    static Command steer(Object... args) {
        return run(List.of("clock", "steer"), args);
    }

    static Command analyse(Path sp3, Object... args) {
        return run(List.of("clock", "analyse", sp3), args);
    }

    static JsonNode analyseAsJson(Path sp3, Object... args) {
        Command run = run(List.of("clock", "analyse", "--json", sp3), args);
        assertThat(run.exit()).as(run.err()).isZero();
        return Json.parse(run.out());
    }

    private static Command run(List<Object> first, Object... args) {
        return Command.run(Stream.concat(first.stream(), Stream.of(args)).toArray());
    }

    /** A day of rows. The cells after the time are a function of the seconds from the start. */
    static Path table(Path file, LocalDateTime start, int stepS, String columns, DoubleFunction<Object> cells)
            throws IOException {
        var text = new StringBuilder("time," + columns + "\n");
        for (int timeS = 0; timeS <= DAY_S; timeS += stepS) {
            text.append(start.plusSeconds(timeS) + "," + cells.apply(timeS) + "\n");
        }
        return Files.writeString(file, text);
    }

    static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream().mapToDouble(row -> Csv.number(row, name)).toArray();
    }

    /** The largest difference between two columns in nanoseconds. */
    static double worstPs(double[] oneNs, double[] otherNs) {
        assertThat(oneNs).hasSameSizeAs(otherNs);
        return IntStream.range(0, oneNs.length)
                .mapToDouble(i -> 1000 * Math.abs(oneNs[i] - otherNs[i]))
                .max()
                .orElseThrow();
    }
}
