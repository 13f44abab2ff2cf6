package org.taud.cli.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.models.geodesy.Site;
import org.taud.testing.Json;
import org.taud.testing.RealData;

/** The real captures and archives that have no decoding by gpsd, or differ from it. */
class CapturesTest {
    @TempDir
    Path folder;

    private static Command decode(String model, String capture) {
        return Command.run("decode", "--model", model, RealData.file("instruments/" + capture));
    }

    private static List<Double> weather(JsonNode meteo) {
        return Stream.of("pressure_hpa", "temperature_c", "humidity_pct")
                .map(field ->
                        meteo.get(field).isNull() ? null : meteo.get(field).asDouble())
                .toList();
    }

    private static List<String> matches(String capture, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(RealData.file("instruments/" + capture), ISO_8859_1))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "vaisala-wxt,meteo/wxt520-crc.txt,Pa=([\\d.]+)H,0",
        "vaisala-wxt,meteo/wxt536-crc.txt,Pa=([\\d.]+)H,0",
        "vaisala-wxt,meteo/wxt536-auto.txt,Pa=([\\d.]+)H,1",
        "paroscientific-barometer,meteo/paroscientific-digiquartz.txt,\\*0001(\\S+),0"
    })
    void givesEveryPressure(String model, String capture, String pattern, int rejected) throws IOException {
        Command run = decode(model, capture);

        assertThat(run.records("meteo"))
                .isNotEmpty()
                .extracting(meteo -> number(meteo, "pressure_hpa"))
                .isEqualTo(
                        matches(capture, pattern).stream().map(Double::valueOf).toList());
        assertThat(run.err()).contains(", " + rejected + " rejected");
    }

    @Test
    void emptyValuesAreSoundAndGiveNothing() {
        Command run = decode("nmea-meteo", "meteo/xdr-empty-values.nmea");

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("148 frames accepted, 0 rejected");
    }

    @Test
    void readsACountersIntervalsAndFrequencies() throws IOException {
        List<String> seconds = matches("counters/53230a-gps-vs-maser.txt", "(\\S+)");
        for (String model : List.of("hp-5313x", "sr620")) {
            assertThat(decode(model, "counters/53230a-gps-vs-maser.txt").records("interval"))
                    .zipSatisfy(
                            seconds,
                            (interval, sent) -> assertThat(number(interval, "interval_ns"))
                                    .isCloseTo(1e9 * Double.parseDouble(sent), within(5.1e-4)));
        }
        assertThat(decode("hp-5313x", "counters/53230a-ocxo-frequency.txt").records("frequency"))
                .zipSatisfy(
                        matches("counters/53230a-ocxo-frequency.txt", "(\\S+)"),
                        (frequency, sent) -> assertThat(number(frequency, "frequency_hz"))
                                .isCloseTo(Double.parseDouble(sent), within(2e-9)));
    }

    @Test
    void readsAThunderbolt() {
        Command run = decode("gnss", "gnss/thunderbolt.tsip");
        List<JsonNode> fixes = run.records("fix").stream()
                .filter(fix -> fix.hasNonNull("time"))
                .toList();

        assertThat(run.err()).contains("211 frames accepted, 0 rejected");
        assertThat(fixes).hasSize(105).allMatch(Json.has("valid", "true").and(Json.has("leap_seconds", "16")));
        assertThat(List.of(fixes.get(0), fixes.get(104)))
                .extracting(fix -> fix.get("time").asText())
                .containsExactly("2015-06-20T00:32:16.000Z", "2015-06-20T00:34:00.000Z");
    }

    /** While it has no satellites gpsd gives its stored position, as dead reckoning. */
    @Test
    void aTrimbleThatLosesItsFixSaysSo() throws IOException {
        Map<String, JsonNode> fixes = decode("gnss", "gnss/trimble-smtx-dr.log").records("fix").stream()
                .collect(Collectors.toMap(fix -> fix.get("time").asText(), fix -> fix));
        assertThat(fixes).hasSize(38);
        for (String line : Files.readAllLines(RealData.file("instruments/gnss/trimble-smtx-dr.tpv.jsonl"))) {
            JsonNode tpv = Json.parse(line);
            JsonNode fix = fixes.get(tpv.get("time").asText());
            assertThat(fix.get("valid").asBoolean()).isEqualTo(tpv.get("status").asInt() == 7);
            if (fix.get("valid").asBoolean()) {
                assertThat(number(fix, "longitude_deg")).isCloseTo(number(tpv, "lon"), within(1e-9));
            }
        }
    }

    @Test
    void readsSeptentriosBlocks() {
        List<JsonNode> fixes = decode("gnss", "gnss/septentrio-x5-pvt.sbf").records("fix");
        var first = new Site(
                number(fixes.get(0), "latitude_deg"),
                number(fixes.get(0), "longitude_deg"),
                number(fixes.get(0), "height_m"));

        assertThat(fixes).hasSize(58).allMatch(Json.has("valid", "true"));
        assertThat(new double[] {first.xM(), first.yM(), first.zM()})
                .containsExactly(new double[] {3803640.7363, -148798.1178, 5100638.0720}, within(2e-4));
        assertThatObject(fixes.get(0))
                .matches(Json.has("time", "2025-05-20T12:38:05.000Z"))
                .matches(Json.has("satellites", "15"));
        assertThat(decode("gnss", "gnss/septentrio-x5-time.sbf").out())
                .contains("\"time\":\"2025-05-23T14:11:00.000Z\",\"sawtooth_ns\":-5.406");
        assertThat(decode("gnss", "gnss/septentrio-mixed.sbf").records("fix"))
                .extracting(fix -> Math.round(number(fix, "latitude_deg")))
                .containsExactly(32L, 32L, 53L);
    }

    /** Each pulse's label is the second in which its notice came, or the one after. */
    @ParameterizedTest
    @CsvSource({"septentrio-g5-pps.hex,0,2", "ublox-f9t-timtp.hex,1,5"})
    void aTimedCaptureShowsWhichPulseIsMeant(String capture, int aheadS, int labelled) {
        assertThat(decode("gnss", "gnss/" + capture).records("pulse"))
                .filteredOn(pulse -> pulse.hasNonNull("time"))
                .hasSizeGreaterThanOrEqualTo(labelled)
                .allSatisfy(pulse -> assertThat(
                                Instant.parse(pulse.get("time").asText()).getEpochSecond())
                        .isEqualTo(Instant.parse(pulse.get("arrival").asText()).getEpochSecond() + aheadS));
    }

    @Test
    void readsAMicroJltsLock() {
        assertThat(decode("scpi-gpsdo", "gnss/jl-micro-jlt.log").records("oscillator"))
                .isNotEmpty()
                .allMatch(Json.has("locked", "true"));
    }

    /** Wettzell has 23 lines of overflow marks, and Matera two of zeros. */
    @ParameterizedTest
    @CsvSource({
        "r1721wz,408,846",
        "r1721kk,410,410",
        "r1721ma,405,407",
        "r1721ny,2952,439",
        "r1721ts,1196,1197",
        "r1722hb,406,417",
        "r1722ww,1347,899",
        "r1745kb,470,470",
        "r4725ur,282,306",
        "r4725ys,343,343"
    })
    void readsEachFieldSystemLog(String name, int readings, int intervals) throws IOException {
        Command run = decode("field-system", "fieldsystem/" + name + ".log");

        assertThat(run.records("meteo"))
                .hasSize(readings)
                .extracting(meteo -> number(meteo, "pressure_hpa"))
                .isEqualTo(matches("fieldsystem/" + name + ".log", "(?i)/wx/[-\\d. ]+,( ?[1-9][\\d.]+)").stream()
                        .map(Double::valueOf)
                        .toList());
        assertThat(run.records("interval")).hasSize(intervals);
    }

    @Test
    void aLogsTwoClockLinesHaveOppositeSigns() throws IOException {
        Command run = Command.run("decode", "--model", "field-system", Made.file(folder.resolve("a.log"), """
                2016.004.17:00:14.00/gps-fmout/+3.34083E-005
                2016.004.17:00:15.00/fmout-gps/S        +9.99999E-01
                2016.004.17:00:16.00:wx/1,1000,1
                2016.366.23:59:60.57/wx/$$$$,890.7,101.0 at 16:00:00
                2015.366.17:03:25.57/wx/11.3,890.7,92.7
                2016.004.17:03:25.57/wx/0.0,0.0,0.0
                2016.004.17:03:25.57/wx/11.3,890.7,9"""));

        assertThat(run.records("interval"))
                .extracting(interval -> number(interval, "offset_ns"))
                .containsExactly(-33408.3, -1000.0);
        assertThat(run.records("meteo"))
                .singleElement()
                .matches(Json.has("time", "2016-12-31T23:59:60.570Z"))
                .extracting(CapturesTest::weather)
                .isEqualTo(Arrays.asList(890.7, null, 101.0));
        assertThat(run.err()).contains("line 5: there is no such time", "line 6: no possible", "line 7: the last line");
    }

    @ParameterizedTest
    @CsvSource({
        "POTS00DEU_R_20232540000_01D_05M_MM.rnx,2023-09-10T23:59:42,1005.8,19.8,68.6",
        "gode0030.96m,1996-01-03T00:23:25,999.3,3.7,100.1",
        "abvi0010.15m,2014-12-31T23:59:44,1018.6,25.6,78.9",
        "bako-v4.rnx,2021-01-06T23:59:42,993.3,23.0,90.0"
    })
    void readsRinexInItsOwnOrderAndInGpsTime(
            String name, String utc, double pressureHpa, double temperatureC, double humidityPct) throws IOException {
        List<JsonNode> records = decode("rinex-meteo", "rinex/" + name).records("meteo");

        assertThat(records).hasSameSizeAs(matches("rinex/" + name, "(?m)^ (\\d+)( +\\d+){5} "));
        assertThat(records.get(0).get("time").asText()).isEqualTo(utc + ".000Z");
        assertThat(weather(records.get(0))).containsExactly(pressureHpa, temperatureC, humidityPct);
    }

    @Test
    void rinexMayHaveBlanksMarksAndSecondLines() throws IOException {
        Command run = Command.run(
                "decode", "--model", "rinex-meteo", Made.file(folder.resolve("a.rnx"), """
                     3.05           METEOROLOGICAL DATA                     RINEX VERSION / TYPE
                    10    TD    PR    WS    WD    RI    HI    ZW    ZD    ZT# / TYPES OF OBSERV
                          HR                                                # / TYPES OF OBSERV
                                                                            END OF HEADER
                 2023 09 11 00 01 00        1005.8    1.0    2.0    0.0    0.0  100.0 2300.0
                     2400.0   68.6
                 2023 09 11 00 02 00   19.8 -999.9    1.0    2.0    0.0    0.0  100.0 2300.0
                     2400.0
                 2023 09 11 00 03 00   19.8 100
                """.stripTrailing()));

        assertThat(run.records("meteo"))
                .extracting(CapturesTest::weather)
                .containsExactly(Arrays.asList(1005.8, null, 68.6), Arrays.asList(null, 19.8, null));
        assertThat(run.err()).contains("line 9: expected 8 values");
    }

    @Test
    void aScrambledArchiveIsReadOrRefusedByName() throws IOException {
        var random = new Random(6);
        for (int round = 0; round < 200; round++) {
            boolean isLog = round % 2 == 0;
            var text = new StringBuilder(Files.readString(
                            RealData.file("instruments/" + (isLog ? "fieldsystem/r1721kk.log" : "rinex/gode0030.96m")))
                    .substring(0, 1200));
            int at = random.nextInt(1100);
            text.replace(
                    at,
                    at + random.nextInt(12),
                    List.of("", "\n", "99999999999", "9e999", " -", ",").get(random.nextInt(6)));

            assertThat(Command.run(
                                    "decode",
                                    "--model",
                                    isLog ? "field-system" : "rinex-meteo",
                                    Made.file(folder.resolve("scrambled"), text.toString()))
                            .err())
                    .doesNotContain("internal error")
                    .containsPattern("accepted|, line ");
        }
    }
}
