package org.taud.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taud.testing.Slow;

/** The sizes that {@code docs/commands.md} promises for a table. */
class TableLimitsTest {
    private static final String HEADER = "pressure_hpa,note\n";
    private static final String MILLION = "x".repeat(1_000_000);

    private static List<String> firstRow(String text) throws IOException {
        try (var table =
                new TableReader("t.csv", new BufferedReader(new StringReader(text)), List.of("pressure_hpa"))) {
            return table.next().cells();
        }
    }

    private static String wide(int cells, String cell) {
        return "pressure_hpa" + ",note".repeat(cells - 1) + "\n1000" + ("," + cell).repeat(cells - 1) + "\n";
    }

    @Test
    void theHeaderMustBeInTheFirstThousandLines() throws IOException {
        assertThat(firstRow("a title\n".repeat(999) + HEADER + "1000,a\n")).containsExactly("1000", "a");
        assertThatThrownBy(() -> firstRow("a title\n".repeat(1000) + HEADER + "1000,a\n"))
                .hasMessageContaining("no header found");
    }

    @Test
    void aRowMayHave16384Cells() throws IOException {
        assertThat(firstRow(wide(16_384, "a"))).hasSize(16_384);
        assertThatThrownBy(() -> firstRow(wide(16_385, "a"))).hasMessageContaining("limit of 16384 cells");
    }

    @Test
    void aCellMayHaveAMillionCharacters() throws IOException {
        assertThat(firstRow(wide(2, MILLION)).get(1).length()).isEqualTo(1_000_000);
        assertThatThrownBy(() -> firstRow(wide(2, "x".repeat(1_050_000)))).hasMessageContaining("over the limit");
    }

    @Test
    @Slow
    void aRowMayHaveSixtyMillionCharacters() throws IOException {
        assertThat(firstRow(wide(61, MILLION)).size()).isEqualTo(61);
        assertThatThrownBy(() -> firstRow(wide(70, MILLION))).hasMessageContaining("over the limit");
    }
}
