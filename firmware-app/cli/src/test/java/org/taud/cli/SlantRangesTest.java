package org.taud.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Csv;
import org.taud.testing.ManualPage;
import org.taud.testing.ManualPage.Range;

/** Holds {@code slant} to the ranges in the table of {@code docs/commands.md}. */
class SlantRangesTest {
    private static final String GOOD = """
            latitude_deg,height_m,pressure_hpa,temperature_c,humidity_pct,elevation_deg,wavelength_nm,azimuth_deg,a1,a2,a3
            47,540,950,12,60,20,532,120,0.00125,0.0028,0.06
            """;

    @TempDir
    Path folder;

    /** A row gives one range for all its columns, or one for each. */
    static Stream<Arguments> ranges() {
        return ManualPage.read("commands.md").table("Column").stream().flatMap(row -> {
            List<String> columns = ManualPage.codeWords(row.get(0));
            List<Range> ranges = ManualPage.ranges(row.get(1));
            return IntStream.range(0, ranges.isEmpty() ? 0 : columns.size())
                    .mapToObj(i -> Arguments.of(columns.get(i), ranges.get(ranges.size() == 1 ? 0 : i)));
        });
    }

    /** A row for each value, in that order. */
    private Command slant(String column, List<Double> values) throws IOException {
        var row = new LinkedHashMap<>(Csv.rows(GOOD).get(0));
        row.put(column, "");
        var table = new StringBuilder(String.join(",", row.keySet()));
        for (double value : values) {
            row.put(column, Double.toString(value));
            table.append('\n').append(String.join(",", row.values()));
        }
        return Command.run("slant", Files.writeString(folder.resolve("t.csv"), table + "\n"));
    }

    @ParameterizedTest
    @MethodSource("ranges")
    void computesAtBothEndsOfARangeAndRefusesBeyondThem(String column, Range range) throws IOException {
        Command run = slant(
                column,
                Stream.concat(range.ends().stream(), range.justOutside().stream())
                        .toList());

        assertThat(run.rows())
                .extracting(row -> row.get("slant_m").matches("\\d+\\.\\d+"))
                .containsExactly(true, true, false, false);
        assertThat(run.err()).contains("line 4: " + column + " is", "line 5: " + column + " is");
    }

    @Test
    void warnsBelowThreeDegrees() throws IOException {
        Command run = slant("elevation_deg", List.of(3.0, 2.999));

        assertThat(run.err()).contains("line 3: ", "extrapolated").doesNotContain("line 2: ");
        assertThat(run.exit()).isZero();
    }
}
