package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Orbits;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.testing.MadeOrbit;
import org.taud.testing.Slow;

/** The input, output and warnings of {@code clock analyse}, on a made-up clock in a made-up orbit. */
class AnalyseCommandTest {
    /** Kepler's, for the orbit's axis of 6870 km. From node to node it is a few seconds longer. */
    private static final double PERIOD_S = 2 * Math.PI * Math.sqrt(Math.pow(6_870_000, 3) / MadeOrbit.GM_M3_PER_S2);

    /** J2's term at twice per revolution in a polar orbit: J2 R² n / 2c². */
    private static final double J2_TERM_NS =
            1e9 * MadeOrbit.J2 * Math.pow(MadeOrbit.RADIUS_M, 2) * Math.PI / PERIOD_S / MadeOrbit.C2_M2_PER_S2;

    private static final String SP3 =
            Orbits.sp3(MadeOrbit.LOW, 120, ClockCommands.DAY_S, timeS -> 1e-9 * clockNs(timeS));

    @TempDir
    Path folder;

    private Path orbit;

    @BeforeEach
    void writeOrbit() throws IOException {
        orbit = Files.writeString(folder.resolve("orbit.sp3"), SP3);
    }

    private static double clockNs(double timeS) {
        return 1000 + 2 * timeS + 1e9 * MadeOrbit.LOW.offsetS(timeS);
    }

    private Command analyse(Object... args) {
        return ClockCommands.analyse(orbit, args);
    }

    private JsonNode json(Object... args) {
        return ClockCommands.analyseAsJson(orbit, args);
    }

    private Path clock(String column, DoubleFunction<Object> value) throws IOException {
        return ClockCommands.table(folder.resolve("clock.csv"), Orbits.START, 300, column, value);
    }

    private Path housekeeping(String columns, DoubleFunction<Object> values) throws IOException {
        return ClockCommands.table(folder.resolve("power.csv"), Orbits.START, 120, columns, values);
    }

    @Test
    void givesTheThreeSeriesAsJsonAsTextAndInFiles() throws IOException {
        JsonNode found = json();
        Path series = folder.resolve("series.csv");
        Path spectra = folder.resolve("spectra.csv");
        Path page = folder.resolve("page.html");
        Command text = analyse("--output", series, "--spectra", spectra, "--report", page);
        String tripled = String.format(Locale.ROOT, "%.3f", number(found.get("conventional"), "twice_per_rev_ns"));

        assertThat(number(found, "period_s")).isCloseTo(PERIOD_S, within(10.0));
        Map.of("raw", 1, "conventional", 3, "integrated", 0).forEach((name, times) -> {
            assertThat(number(found.get(name), "twice_per_rev_ns")).isCloseTo(times * J2_TERM_NS, within(0.005));
            assertThat(number(found.get(name), "welch_twice_per_rev_ns")).isCloseTo(times * J2_TERM_NS, within(0.005));
        });
        assertThat(found.get("warnings")).isEmpty();
        assertThat(text.out()).contains("721 offsets", tripled, "No steps of frequency");
        assertThat(Files.readString(page)).contains("<svg", tripled);
        assertThat(Csv.number(Csv.read(series).get(720), "integrated_ns")).isCloseTo(1000 + 2 * 86_400, within(0.002));
        assertThat(Csv.read(spectra))
                .filteredOn(row -> Csv.number(row, "cycles_per_rev") == 2)
                .singleElement()
                .satisfies(row -> assertThat(Csv.number(row, "raw_ns")).isCloseTo(J2_TERM_NS, within(0.005)));
    }

    @Test
    void aTableMayHaveAnotherUnitAndATimeWithAZoneIsUtc() throws IOException {
        Path inUtc = ClockCommands.table(
                folder.resolve("utc.csv"),
                Orbits.START.minusSeconds(18),
                300,
                "bias_us",
                timeS -> clockNs(timeS) / 1000);
        Files.writeString(inUtc, Files.readString(inUtc).replace(":42,", ":42Z,"));

        for (Path table : List.of(clock("offset_ns", AnalyseCommandTest::clockNs), inUtc)) {
            JsonNode found = json("--clock", table);
            assertThat(found.get("offsets").asInt()).isEqualTo(289);
            assertThat(number(found.get("integrated"), "detrended_rms_ns")).isLessThan(1e-4);
        }
    }

    /** The first and the last span are not whole. */
    @Test
    void samplesAreAveragedOver56Seconds() throws IOException {
        JsonNode found = json(
                "--clock",
                ClockCommands.table(
                        folder.resolve("dense.csv"), Orbits.START, 14, "offset_ns", AnalyseCommandTest::clockNs));

        assertThat(found.get("offsets").asInt()).isBetween(86_400 / 56 + 1, 86_400 / 56 + 2);
    }

    @Test
    void reportsASensitivityAStepAndJumps() throws IOException {
        DoubleUnaryOperator addedNs = timeS -> -1e-3 * 1500 * Math.cos(timeS / 1500)
                + 3e-3 * Math.max(0, timeS - 60_000)
                + (timeS > 40_000 ? 1e6 : 0)
                + (timeS == 6000 ? 500 : 0);
        var random = new Random(1);
        JsonNode found = json(
                "--clock",
                clock(
                        "offset_ns",
                        timeS -> clockNs(timeS) + addedNs.applyAsDouble(timeS) + 0.01 * random.nextGaussian()),
                "--housekeeping",
                housekeeping("battery_v", timeS -> 28 + Math.sin(timeS / 1500)));

        assertThat(number(found.at("/sensitivities/battery_v"), "per_unit")).isCloseTo(1e-12, within(3e-14));
        assertThat(number(found.at("/sensitivities/battery_v"), "sigma")).isBetween(1e-16, 3e-14);
        assertThat(found.get("steps")).singleElement().satisfies(step -> {
            assertThat(step.get("time").asText()).isEqualTo("2027-03-01T16:40:00");
            assertThat(number(step, "size")).isCloseTo(3e-12, within(2e-13));
        });
        assertThat(found.get("warnings").toString()).contains("3 jumps of phase");
    }

    @Test
    void warnsOfColumnsThatCannotBeToldApart() throws IOException {
        var random = new Random(1);
        Command run = analyse(
                "--json",
                "--report",
                folder.resolve("page.html"),
                "--housekeeping",
                housekeeping("battery_v,<b>case_c,copy_v,flat,other", second -> {
                    double wave = Math.sin(2 * Math.PI * second / PERIOD_S);
                    return (28 + wave) + "," + (20 + 3 * wave + 0.1 * random.nextGaussian()) + "," + (14 + wave / 2)
                            + ",1," + random.nextGaussian();
                }));
        JsonNode found = Json.parse(run.out()).get("sensitivities");

        assertThat(run.err())
                .contains(
                        "battery_v cannot be told apart from copy_v",
                        "<b>case_c cannot be told apart",
                        "flat does not vary")
                .doesNotContain("other");
        assertThat(List.of("battery_v", "copy_v", "flat"))
                .allMatch(name -> found.get(name).get("per_unit").isNull());
        assertThat(found.get("other").get("per_unit").isNumber()).isTrue();
        assertThat(Files.readString(folder.resolve("page.html")))
                .contains("&lt;b&gt;case_c", "<svg")
                .doesNotContain("<b>", "<script", "src=", "href=");
    }

    @Test
    void leavesOutAColumnOfWordsButRefusesAWordAmongNumbers() throws IOException {
        Command run = analyse(
                "--json", "--housekeeping", housekeeping("battery_v,mode", second -> Math.sin(second) + ",safe"));

        assertThat(run.err()).contains("\"mode\" holds no numbers, and is left out");
        assertThat(Json.parse(run.out()).get("sensitivities").fieldNames())
                .toIterable()
                .containsExactly("battery_v");
        assertThat(analyse("--housekeeping", housekeeping("battery_v", second -> second == 0 ? "low" : "28"))
                        .err())
                .contains("line 2: battery_v is \"low\"");
        assertThat(analyse("--housekeeping", housekeeping("battery_v", second -> second == 120 ? "low" : "28"))
                        .err())
                .contains("line 3: battery_v is \"low\"");
    }

    @Test
    @Slow
    void housekeepingMayHave64Columns() throws IOException {
        assertThat(json("--housekeeping", randomHousekeeping(64)).get("sensitivities"))
                .hasSize(64);
        assertThat(analyse("--housekeeping", randomHousekeeping(65)).err())
                .contains("over the limit of 64 housekeeping columns");
    }

    private Path randomHousekeeping(int columns) throws IOException {
        var random = new Random(1);
        return housekeeping(
                IntStream.range(0, columns).mapToObj(i -> "sensor" + i).collect(Collectors.joining(",")),
                timeS -> random.doubles(columns).mapToObj(String::valueOf).collect(Collectors.joining(",")));
    }

    @Test
    void saysWhenTheClockIsNotWhatItShouldBe() throws IOException {
        Path negated = clock("offset_ns", timeS -> -clockNs(timeS));
        assertThat(analyse("--clock", negated).err()).contains("sign the other way round");

        Path tooShort = Files.write(
                folder.resolve("short.csv"), Files.readAllLines(negated).subList(0, 20));
        assertThat(analyse("--clock", tooShort).err()).contains("covers 1.0 revolutions");

        Files.writeString(orbit, Orbits.low(600));
        assertThat(analyse().err()).contains("has no clock for L64");
    }

    @Test
    void putsTheConventionalTermBackIntoAClockThatLacksIt() throws IOException {
        Path corrected = clock("offset_ns", timeS -> clockNs(timeS) - 1e9 * MadeOrbit.LOW.conventionalS(timeS));

        assertThat(analyse("--clock", corrected).err()).contains("add --restore-conventional");
        assertThat(number(json("--clock", corrected, "--restore-conventional").get("integrated"), "detrended_rms_ns"))
                .isLessThan(1e-4);
    }
}
