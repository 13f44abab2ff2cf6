package org.taud.service.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.testing.Configs;
import org.taud.testing.ManualPage;
import org.taud.testing.ManualPage.Range;

/** Holds the reader to the defaults, ranges and limits of {@code docs/configuration.md}. */
class DocumentedKeysTest {
    private static final ManualPage PAGE = ManualPage.read("configuration.md");
    private static final String STATION = "[station]\nname = 'a'\nlatitude_deg = 47\nlongitude_deg = 15\n";
    private static final String SITE = STATION + "height_m = 1000\n";
    private static final String TELESCOPE = "[[telescope]]\nname = 'a'\n";
    private static final List<String> TABLES = List.of(
            "[station]",
            "[mqtt]",
            "[journal]",
            "[http]",
            "[field_system]",
            "[meteo]",
            "[[instrument]]",
            "[[telescope]]",
            "[forecast]",
            "[clock]");

    /** The keys that only a certain kind of instrument or telescope uses. */
    private static final Map<String, String> CONTEXTS = Map.of(
            "edge", "[[instrument]]\nname = 'a'\nmodel = 'gpio-pulse'\nport = 'gpio:18'\n",
            "wavelength_nm", TELESCOPE + "kind = 'optical'\n",
            "model", TELESCOPE + "kind = 'optical'\nwavelength_nm = 532\n",
            "centre_of_mass_m", TELESCOPE + "kind = 'optical'\nwavelength_nm = 532\n");

    /** A configuration that ends in this table, and in which the key has an effect. */
    private static String context(String table, String key) {
        if (table.equals("[station]")) {
            return key.equals("height_m") ? STATION : SITE;
        }
        return SITE
                + CONTEXTS.getOrDefault(
                        key,
                        switch (table) {
                            case "[[instrument]]" -> Configs.instrument("met", "paroscientific-met");
                            case "[[telescope]]" ->
                                TELESCOPE + "kind = 'radio'\ntargets_dir = 'a'\nproducts_dir = 'b'\n";
                            case "[clock]" -> Configs.GPS + Configs.COUNTER + Configs.CLOCK;
                            default -> table + "\n";
                        });
    }

    private static Config read(String toml) {
        return ConfigReader.parse("s.toml", Path.of(""), toml);
    }

    /** The line has a place for the value. */
    private static void assertAcceptsOnly(Range range, String context, String line) {
        for (double value : range.ends()) {
            assertThatCode(() -> read(context + line.formatted(value))).doesNotThrowAnyException();
        }
        for (double value : range.justOutside()) {
            assertThatThrownBy(() -> read(context + line.formatted(value)))
                    .hasMessageMatching(".* is -?[\\d.E-]+[:,] .*");
        }
    }

    /** A row with one range and several keys gives the range of its last key. */
    static List<Arguments> ranges() {
        var cases = new ArrayList<Arguments>();
        for (String table : TABLES) {
            for (List<String> row : PAGE.section(table).table("Key")) {
                List<String> keys = ManualPage.codeWords(row.get(0));
                List<Range> ranges = ManualPage.ranges(row.get(2));
                for (int i = 0; i < ranges.size(); i++) {
                    cases.add(Arguments.of(table, keys.get(keys.size() - ranges.size() + i), ranges.get(i)));
                }
            }
        }
        assertThat(cases).hasSizeGreaterThanOrEqualTo(17);
        return cases;
    }

    /** The defaults that are values, and not words such as "required" or the name of another key. One default may serve several keys. */
    static List<Arguments> defaults() {
        var cases = new ArrayList<Arguments>();
        for (String table : TABLES) {
            for (List<String> row : PAGE.section(table).table("Key")) {
                List<String> keys = ManualPage.codeWords(row.get(0));
                String[] values = row.get(1).split(", ");
                for (int i = 0; i < keys.size(); i++) {
                    String value = values[Math.min(i, values.length - 1)];
                    if (value.matches("[\\d.]+|`[^`<_]+`")) {
                        cases.add(Arguments.of(table, keys.get(i), value.replaceAll("`\"|\"`|`", "'")));
                    }
                }
            }
        }
        assertThat(cases).hasSizeGreaterThanOrEqualTo(30);
        return cases;
    }

    @ParameterizedTest
    @MethodSource("ranges")
    void acceptsBothEndsOfARangeAndNothingBeyond(String table, String key, Range range) {
        assertAcceptsOnly(
                range, context(table, key), key + (key.equals("centre_of_mass_m") ? " = { sat = %s }" : " = %s"));
    }

    @ParameterizedTest
    @MethodSource("defaults")
    void leavingAKeyOutIsTheSameAsGivingItsDefault(String table, String key, String value) {
        assertThat(read(context(table, key)))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a / b - 1) < 1e-15, Double.class)
                .isEqualTo(read(context(table, key) + key + " = " + value));
    }

    /** The page gives these in words. The station is at 1000 m, and a reading is stale after 60 s. */
    @ParameterizedTest
    @CsvSource({
        "[[instrument]],height_m,500,1500",
        "[[telescope]],height_m,500,1500",
        "[[instrument]],interval_s,0.05,60",
        "[forecast],pause_s,10,600",
        "[forecast],retries,0,5"
    })
    void acceptsOnlyTheRangesGivenInWords(String table, String key, double min, double max) {
        assertAcceptsOnly(new Range(min, max), context(table, key), key + " = %s");
    }

    @Test
    void theLongestIntervalIsAnHourForAMeteoSensorAndAMinuteForAnOscillator() {
        String slow = SITE + "[meteo]\nstale_after_s = 7200\n";

        assertAcceptsOnly(new Range(0.05, 3600), slow + Configs.MET, "interval_s = %s");
        assertAcceptsOnly(new Range(0.05, 60), slow + Configs.RUBIDIUM, "interval_s = %s");
    }

    @Test
    void onlyAnotherServerThanNomadsMayBeAskedWithoutAPause() {
        assertAcceptsOnly(new Range(0, 600), SITE + "[forecast]\nurl = 'http://localhost/{step}'\n", "pause_s = %s");
    }

    private static void assertAllows64(IntFunction<String> toml, String message) {
        assertThatCode(() -> read(toml.apply(64))).doesNotThrowAnyException();
        assertThatThrownBy(() -> read(toml.apply(65))).hasMessageContaining(message);
    }

    private static String repeated(int count, IntFunction<String> table) {
        return SITE + IntStream.range(0, count).mapToObj(table).collect(Collectors.joining());
    }

    @Test
    void namesInstrumentsAndTelescopesAreLimitedTo64() {
        assertAllows64(count -> SITE.replace("'a'", "'" + "a".repeat(count) + "'"), "up to 64 letters");
        assertAllows64(
                count -> repeated(count, i -> Configs.instrument("gps" + i, "gnss")), "more than 64 of [[instrument]]");
        assertAllows64(
                count -> repeated(count, i -> "[[telescope]]\nname = 'dish" + i + "'\nkind = 'radio'\n"),
                "more than 64 of [[telescope]]");
    }

    @Test
    void aFileMayHave262144Characters(@TempDir Path folder) throws IOException {
        String longest = SITE + "#".repeat(262_144 - SITE.length());
        Path file = Files.writeString(folder.resolve("s.toml"), longest);
        assertThat(ConfigReader.read(file.toString()).station().stateFolder()).contains(folder.resolve("state/a"));

        Files.writeString(file, longest + "#");
        assertThatThrownBy(() -> ConfigReader.read(file.toString())).hasMessageContaining("over 262144 characters");
    }

    @ParameterizedTest
    @CsvSource({"prs10,RUBIDIUM", "csac,CSAC", "scpi-gpsdo,OCXO"})
    void theKindOfClockFollowsTheOscillator(String model, String kind) {
        Config config = read(SITE + Configs.COUNTER + Configs.instrument("x", model)
                + "[clock]\ncounter = 'counter'\noscillator = 'x'\n");

        assertThat(config.clock().orElseThrow().kind().name()).isEqualTo(kind);
    }
}
