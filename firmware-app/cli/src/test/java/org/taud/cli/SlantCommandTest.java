package org.taud.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.testing.Checkout;
import org.taud.testing.Json;

class SlantCommandTest {
    private static final String HEADER =
            "time,latitude_deg,height_m,pressure_hpa,temperature_c,humidity_pct,wavelength_nm,elevation_deg\n";
    private static final String OPTICAL = ",-75.1056,-30,1013.02,-2.55,0,532.1,13.1113\n";
    private static final String RADIO = "2022-03-08T15:20:26Z,-33.63494,-30,1041.55,16.25,14.7,,39.7233\n";

    @TempDir
    Path folder;

    private Command slant(String table) throws IOException {
        return Command.run("slant", Files.writeString(folder.resolve("t.csv"), table));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcula", "nmf", "pmf-gradients"})
    void matchesTheIndependentVectors(String name) {
        Command command = Command.run("slant", Checkout.vectors("slant-" + name + ".csv"));
        double worstM = 0;
        for (Map<String, String> row : command.rows()) {
            for (String column : row.keySet().stream()
                    .filter(key -> key.startsWith("expected_"))
                    .toList()) {
                worstM = Math.max(
                        worstM,
                        Math.abs(Double.parseDouble(row.get(column))
                                - Double.parseDouble(row.get(column.substring(9)))));
            }
        }

        assertThat(command.err()).isEmpty();
        assertThat(command.rows()).hasSize(200);
        assertThat(worstM).isPositive().isLessThanOrEqualTo(5e-10);
    }

    @Test
    void aBadRowKeepsItsPlaceAndTheRestAreComputed() throws IOException {
        Command command = slant(HEADER + OPTICAL + OPTICAL.replace("1013.02", "101302") + RADIO);

        assertThat(command.exit()).isEqualTo(1);
        assertThat(command.err()).contains("t.csv, line 3: pressure_hpa is 101302: expected 300 to 1100");
        assertThat(command.rows())
                .extracting(row -> row.get("slant_m").replaceFirst("(\\.\\d{7}).*", "$1"))
                .containsExactly("10.5415759", "", "3.7502364");
    }

    @Test
    void itsOwnOutputGoesThroughUnchanged() throws IOException {
        String once = slant(HEADER + OPTICAL + RADIO).out();

        assertThat(slant(once).out()).isEqualTo(once);
    }

    @Test
    void readsAGzippedSpreadsheetExport() throws IOException {
        Path file = folder.resolve("t.csv.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            String german = ("cloud," + HEADER.toUpperCase(Locale.ROOT) + "0.125," + RADIO)
                    .replace(',', ';')
                    .replace('.', ',')
                    .replace("2022-03-08T", "08.03.2022 ");
            out.write(("Messwerte März\n\n" + german).getBytes("x-UTF-16LE-BOM"));
        }

        assertThat(Command.run("slant", file)).isEqualTo(slant("cloud," + HEADER + "0.125," + RADIO));
    }

    @Test
    void flagsAnswerOneQuestion() {
        String flags =
                "slant --latitude -75.1056 --height -30 --pressure 1013.02 --temperature -2.55 --humidity 0 --wavelength-nm 532.1 --elevation 13.1113";

        assertThat(number(
                        Json.parse(Command.run((Object[]) (flags + " --json").split(" "))
                                .out()),
                        "slant_m"))
                .isCloseTo(10.541575912, within(1e-8));
        assertThat(Command.run((Object[]) flags.split(" ")).out()).contains("10.54158 m");
    }

    @Test
    void aFlagChoosesMariniMurray() {
        OpticalTroposphere older = OpticalTroposphere.mariniMurray(new Site(47, 0, 540), 694.3);
        older.setWeather(0, 950, 12, 60);
        Command slant = Command.run(
                (Object[]) ("slant --model marini-murray --latitude 47 --height 540 --pressure 950 --temperature 12 "
                                + "--humidity 60 --wavelength 694.3 --elevation 12 --json")
                        .split(" "));

        assertThat(number(Json.parse(slant.out()), "slant_m")).isCloseTo(older.slantM(0, 12), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "slant,2,either a table or flags",
        "slant --latitude 1,2,--height is missing",
        "slant --latitude 91,1,expected -90 to 90",
        "slant absent.csv,1,no such file",
        "slnt,2,taud slant",
        "decode --model x y,2,paroscientific-met",
        "check --config absent.toml,1,no such file"
    })
    void tellsWrongUsageFromBadInput(String line, int exit, String message) {
        Command command = Command.run((Object[]) line.split(" "));

        assertThat(command.exit()).isEqualTo(exit);
        assertThat(command.err()).contains(message).doesNotContain("Exception");
        assertThat(command.out()).isEmpty();
    }
}
