package org.taud.cli.pmf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Csv;
import org.taud.testing.Gfs;
import org.taud.testing.Grib2;
import org.taud.testing.Slow;
import org.taud.testing.TiltedAtmosphere;

/** {@code taud pmf} on made-up weather, whose right answers are known. */
class PmfCommandTest {
    private static final String SITE =
            "--latitude 52.277 --longitude 17.075 --height 123 --geoid-height 35 --wavelength 532";
    private static final Instant NOON = Instant.parse("2020-08-04T12:00:00Z");

    @TempDir
    Path folder;

    private static Command pmf(String flags, Path file) {
        return Command.run(Stream.concat(Stream.of(("pmf " + flags).split(" ")), Stream.of(file))
                .toArray());
    }

    private static byte[] forecast(int hours, List<Grib2.Field> fields) {
        return Grib2.write(new Grib2.Grid(48, 56, 13, 25, 1), NOON, Duration.ofHours(hours), fields);
    }

    private static List<Grib2.Field> without(Grib2.Parameter parameter) {
        return TiltedAtmosphere.fields().stream()
                .filter(field -> field.parameter() != parameter)
                .toList();
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("weather"), bytes);
    }

    private Path config() throws IOException {
        return Made.file(folder.resolve("station.toml"), Gfs.STATION + Gfs.LASER);
    }

    @Test
    void findsThePressureTheZenithDelayAndTheGradientsOfTiltedAir() throws IOException {
        Command run = pmf(SITE, write(Gfs.regionalAs(NOON, 6)));
        Map<String, String> row = run.rows().get(0);

        assertThat(run.out())
                .startsWith(
                        "time,a1,a2,a3,gn_mm,ge_mm,gnn_mm,gne_mm,gee_mm,zenith_m,pressure_hpa,wavelength_nm,run\n2020-08-04T18:00:00Z,")
                .endsWith(",532,2020-08-04T12:00:00Z\n");
        assertThat(Csv.number(row, "pressure_hpa")).isCloseTo(TiltedAtmosphere.STATION_HPA, within(0.01));
        assertThat(Csv.number(row, "zenith_m")).isCloseTo(TiltedAtmosphere.ZENITH_M, within(0.001));
        assertThat(new double[] {Csv.number(row, "gn_mm"), Csv.number(row, "ge_mm")})
                .containsExactly(
                        new double[] {TiltedAtmosphere.GN_MM, TiltedAtmosphere.GE_MM},
                        within(TiltedAtmosphere.GRADIENT_TOLERANCE_MM));
        assertThat(run.err()).contains("the fit misses").hasLineCount(1);
    }

    @Test
    void forOneSiteWeatherWithoutHumidityIsDry() throws IOException {
        Command run = pmf(SITE, write(forecast(6, without(Grib2.Parameter.HUMIDITY))));

        assertThat(run.rows()).hasSize(1);
        assertThat(run.err()).contains("warning: there is no humidity");
    }

    @Test
    void aSiteOutsideTheRegionGetsNoTable() throws IOException {
        Command run = pmf(SITE.replace("17.075", "100"), write(forecast(6, TiltedAtmosphere.fields())));

        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("outside the region", "48.00 to 56.00° N and 13.00 to 25.00° E");
    }

    static Stream<Arguments> badWeather() {
        return Stream.of(
                arguments("a web page, not weather", "<html><title>Error</title></html>".getBytes(UTF_8)),
                arguments("the temperature is missing at 1000 hPa", forecast(6, without(Grib2.Parameter.TEMPERATURE))),
                arguments("the humidity is missing", forecast(6, without(Grib2.Parameter.HUMIDITY))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badWeather")
    void badWeatherIsNamedAndTheProductsStay(String message, byte[] bad) throws IOException {
        String before = """
                time,a1,a2,a3,gn_mm,ge_mm,gnn_mm,gne_mm,gee_mm,zenith_m,pressure_hpa,wavelength_nm,run
                2020-08-03T00:00:00Z,0.0012,0.0028,0.06,0,0,0,0,0,2.4,1000,532,2020-08-03T00:00:00Z
                """;
        Made.file(folder.resolve("products/pmf-laser.csv"), before);
        Path good = Files.write(folder.resolve("good"), forecast(3, TiltedAtmosphere.fields()));

        Command run = Command.run("pmf", "--config", config(), good, Files.write(folder.resolve("faulty"), bad));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("faulty", message);
        assertThat(folder.resolve("products").toFile().listFiles())
                .singleElement()
                .satisfies(file -> assertThat(file).hasContent(before));
    }

    @ParameterizedTest
    @CsvSource({"2.9,false", "-3.1,true"})
    void aPressureOver3HectopascalsFromTheJournalsGetsAWarning(double aboveHpa, boolean warns) throws IOException {
        Made.file(
                folder.resolve("state/test/journal/meteo/2020-08-04.csv"),
                "# taud journal, format 1\n2020-08-04T18:00:00Z,met," + (TiltedAtmosphere.STATION_HPA - aboveHpa)
                        + ",15,50,,123,0,0,0\n");
        String report = Command.run("pmf", "--config", config(), write(forecast(6, TiltedAtmosphere.fields())))
                .out();

        assertThat(Double.parseDouble(report.split("minus the journal's is | hPa, over 1 time")[1]))
                .isCloseTo(aboveHpa, within(0.05));
        assertThat(report.contains("check the heights")).isEqualTo(warns);
    }

    @Test
    @Slow
    void aNewerRunReplacesAnOlderAndNotTheOtherWayRound() throws IOException {
        Path config = Made.file(
                folder.resolve("station.toml"),
                Gfs.STATION
                        + Gfs.LASER
                        + Gfs.LASER
                                .replace("laser", "infrared")
                                .replace("532", "1064")
                                .replace("\"products", "\"other"));
        for (int[] runAndStep : new int[][] {{-6, 12}, {-6, 15}, {0, 6}, {-12, 18}}) {
            Path weather = Files.write(
                    folder.resolve("weather"), Gfs.regionalAs(NOON.plusSeconds(3600L * runAndStep[0]), runAndStep[1]));
            assertThat(Command.run("pmf", "--config", config, "--plot", folder.resolve("a.svg"), weather)
                            .out())
                    .contains("laser: 1 time", "infrared: 1 time");
        }

        assertThat(Csv.read(folder.resolve("products/pmf-laser.csv")))
                .extracting(row -> row.get("time").substring(11, 13) + " by "
                        + row.get("run").substring(11, 13))
                .containsExactly("18 by 12", "21 by 06");
        // Mendes and Pavlis give the delay at 1064 nm as this part of that at 532 nm.
        assertThat(Csv.number(Csv.read(folder.resolve("other/pmf-infrared.csv")).get(0), "zenith_m"))
                .isCloseTo(0.955086 * TiltedAtmosphere.ZENITH_M, within(0.001));
        assertThat(folder.resolve("a.svg")).content().contains("infrared at 2020-08-04T18:00:00Z", "traced");
    }

    @Test
    @Slow
    void aScrambledFileIsTracedOrRefusedByName() throws IOException {
        var random = new Random(7);
        byte[] whole = forecast(6, TiltedAtmosphere.fields());
        for (int round = 0; round < 50; round++) {
            byte[] bytes = whole.clone();
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(2000)] = (byte) random.nextInt();
            }
            Command run = pmf(SITE, Files.write(folder.resolve("scrambled"), bytes));

            assertThat(run.err())
                    .doesNotContain("internal error")
                    .contains(run.exit() == 0 ? "the fit misses" : "scrambled");
        }
    }
}
