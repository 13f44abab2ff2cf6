package org.taud.formats.vlbi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.BadInputException;
import org.taud.formats.testing.Made;

/** Whatever the damage, a reader either reads the file or refuses it by name. It never fails in another way. */
class ScrambledFilesTest {
    private static final List<String> DAMAGE = List.of("", "\n", "=", ":", "9e999", " -", ",", "\"", " 0 ");

    @TempDir
    Path folder;

    private void scramble(String good, Consumer<String> reader) throws IOException {
        var random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            int at = random.nextInt(good.length());
            Path file = Files.writeString(
                    folder.resolve("scrambled"),
                    new StringBuilder(good)
                            .replace(at, at + random.nextInt(12), DAMAGE.get(random.nextInt(DAMAGE.size()))));
            try {
                reader.accept(file.toString());
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("scrambled");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(10);
    }

    @Test
    void stations() throws IOException {
        for (String text : List.of(CataloguesTest.STATIONS, CataloguesTest.SKED, CataloguesTest.SSC)) {
            scramble(text, Antennas::new);
        }
    }

    @Test
    void quasars() throws IOException {
        scramble(CataloguesTest.ICRF, file -> new RadioSources(List.of(file), List.of()));
    }

    @Test
    void earthOrientation() throws IOException {
        scramble(Files.readString(Made.finals(folder.resolve("good"), 61_000, 4, 0)), Finals::read);
    }

    @Test
    void orbits() throws IOException {
        scramble(
                Files.readString(Made.oem(folder.resolve("good"), "PROBE", 26_560, Made.START, 0, 2)),
                file -> Oem.read(List.of(file)));
    }

    @Test
    void jobs() throws IOException {
        scramble(CalcJobTest.JOB, CalcJob::read);
    }
}
