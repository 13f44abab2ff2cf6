package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.testing.Checkout;
import org.taud.tests.rig.Lab;

class ProgressTest {
    private static final String ERASE = "\r\033[K";
    private static final int ROWS = 20_000;

    @TempDir
    Path folder;

    /** The work lasts because nobody takes its output until the progress has shown. */
    @Test
    void longWorkShowsItsProgressOnATerminalAndErasesIt() throws Exception {
        Made.file(
                folder.resolve("long.csv"),
                "latitude_deg,height_m,pressure_hpa,temperature_c,humidity_pct,wavelength_nm,elevation_deg\n"
                        + "47,540,950,12,60,532,20\n".repeat(ROWS) + "47,540,950,12,60,532,200\n");
        Made.file(
                folder.resolve("job"),
                "TERM=xterm '" + Checkout.ROOT
                        + "/taud' slant long.csv | (until [ -e go ]; do sleep 0.1; done; cat >out.csv)");
        try (var lab = new Lab(folder)) {
            Process terminal = lab.start("terminal", List.of("socat", "-u", "exec:sh job,pty,stderr,rawer", "-"));
            Lab.await("the progress", 30, () -> lab.output("terminal").contains("reading long.csv, "));
            Files.createFile(folder.resolve("go"));
            Lab.await("the end", 30, () -> !terminal.isAlive());

            List<String> drawn = List.of(lab.output("terminal").split("\r\033\\[K", -1));
            assertThat(drawn).anyMatch(text -> text.matches("taud: reading long.csv, \\d\\d? %, \\d+ s"));
            assertThat(drawn).anyMatch(text -> text.startsWith("taud: long.csv, line " + (ROWS + 2)));
            assertThat(drawn.get(drawn.size() - 1)).doesNotContain(" %, ");
            assertThat(Files.readAllLines(folder.resolve("out.csv")))
                    .hasSize(ROWS + 2)
                    .noneMatch(line -> line.contains(ERASE));
        }
    }
}
