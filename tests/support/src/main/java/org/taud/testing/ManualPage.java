package org.taud.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual, or one section of it, for tests that hold the code to its tables. */
public record ManualPage(String text) {
    private static final String NUMBER = "-?\\d+(?:\\.\\d+)?(?:e\\d+)?";
    private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ") to (" + NUMBER + ")|±(" + NUMBER + ")");

    /** Both ends are included. */
    public record Range(double min, double max) {
        public List<Double> ends() {
            return List.of(min, max);
        }

        public List<Double> justOutside() {
            return List.of(min - 1e-6, max + 1e-6);
        }
    }

    /** The ranges in a text, which are written as {@code 1 to 90} or {@code ±20}. */
    public static List<Range> ranges(String text) {
        return RANGE.matcher(text)
                .results()
                .map(match -> match.group(3) == null
                        ? new Range(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)))
                        : new Range(-Double.parseDouble(match.group(3)), Double.parseDouble(match.group(3))))
                .toList();
    }

    /** The words of a text that are set as code. */
    public static List<String> codeWords(String text) {
        return Pattern.compile("`([^`]+)`")
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    public static ManualPage read(String name) {
        try {
            return new ManualPage(Files.readString(Checkout.ROOT.resolve("docs").resolve(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From the heading to the next one. */
    public ManualPage section(String heading) {
        String[] parts = text.split("(?m)^##+ " + Pattern.quote(heading) + "$", 2);
        assertThat(parts).as("the heading %s", heading).hasSize(2);
        return new ManualPage(parts[1].split("(?m)^##+ ", 2)[0]);
    }

    /** The cells of the first table whose first column has this title, without the header. */
    public List<List<String>> table(String firstColumn) {
        List<List<String>> rows = text.lines()
                .dropWhile(line -> !line.startsWith("| " + firstColumn + " |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> Pattern.compile("\\|")
                        .splitAsStream(line.substring(1))
                        .map(String::strip)
                        .toList())
                .toList();
        assertThat(rows).as("the table %s", firstColumn).isNotEmpty();
        return rows;
    }
}
