package org.taud.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.BadInputException;

class ColumnSeriesTest {
    @TempDir
    Path folder;

    @Test
    void theDatesGiveTheIntervalAndTheGapsAndTheNameGivesTheUnit() throws IOException {
        ColumnSeries series = read("00:00:00,1", "00:00:10,2", "00:00:20,3", "00:00:50,6");

        assertThat(series.intervalS()).hasValue(10);
        assertThat(Arrays.stream(series.values(10))
                        .map(seconds -> Math.rint(seconds * 1e9))
                        .toArray())
                .containsExactly(1, 2, 3, Double.NaN, Double.NaN, 6);
    }

    @Test
    void anIntervalThatContradictsTheDatesIsRefused() throws IOException {
        ColumnSeries series = read("00:00:00,1", "00:00:10,2", "00:00:20,3");

        assertThatThrownBy(() -> series.values(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the times are 10 s apart");
    }

    private ColumnSeries read(String... rows) throws IOException {
        Path file = Files.writeString(
                folder.resolve("phase.csv"), "time,offset_ns\n2026-03-01T" + String.join("\n2026-03-01T", rows) + "\n");
        return new ColumnSeries(new SeriesFile(file.toString()), "offset_ns");
    }
}
