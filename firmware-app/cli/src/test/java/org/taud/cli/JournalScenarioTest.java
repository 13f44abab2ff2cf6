package org.taud.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.files.ilrs.CRD;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.NeedsRealData;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

/** What a station writes down, and what {@code export} and {@code slr annotate} make of it. */
class JournalScenarioTest {
    /** This is format 1, which every later version must read. */
    private static final String FORMAT_1 = """
            # taud journal, format 1
            time,instrument,pressure_hpa,temperature_c,humidity_pct,fan,height_m,pressure_offset_hpa,temperature_offset_c,humidity_offset_pct
            2027-03-01T00:00:00.100Z,met,900.004,-0.5,80.5,,1047.4,0,0,0
            2027-03-01T00:00:30.100Z,met,900.304,-0.5,80.5,running,1047.4,0,0,0
            2027-03-01T00:00:40.100Z,met,909.9,-0.5,80.5,running,1047.4,0,0,0
            2027-03-01T00:00:50.100Z,met,900.31,,,stopped,1047.4,0,0,0
            """;

    private static final String MET = Configs.instrument("met", "paroscientific-met");
    private static final String PASS = """
            00 a comment in Windows-1252: \u00b0\r
            h1 CRD  2 2027  3  1  9\r
            h2 SITE 1234 1 1 4 NET   \r
            h3 sat 1234501 1 1 0 1 1\r
            h4 1 2027 2 28 23 59 0 2027 3 1 0 1 0 0 0 0 0 1 0 2 0\r
            c0 0 1064.000 red\r
            20 86390 1.0 273.20 0 0\r
            11 86390.25 0.04 red 2 30 5 50.0 na na na na 0 na\r
            \r
            11   15.1   0.04 red 2 30 5 50.0 na na na na 0 na\r
            h8\r
            h9""";

    @TempDir
    Path folder;

    private Path day(String date) {
        return folder.resolve("state/test/journal/meteo/" + date + ".csv");
    }

    private Command run(String tables, Object... args) throws IOException {
        Path config = Files.writeString(folder.resolve("station.toml"), Configs.STATION + tables);
        return Command.run(
                Stream.concat(Stream.of(args), Stream.of("--config", config)).toArray());
    }

    @Test
    void everyReadingIsKeptAndExportGivesWhatWasPublished() throws IOException {
        String two = Configs.MET + "pressure_offset_hpa = 0.1\n" + Configs.instrument("spare", "paroscientific-met");
        var sim = new SimulatedStation(folder, two);
        sim.dateErrorMs = -20_000;
        JsonNode meteo = sim.run(10).fault("met", Fault.DRIFT).run(40).newest("meteo");
        List<Map<String, String>> rows = run(two, "export", "meteo").rows();

        assertThat(List.of(day("2027-02-28"), day("2027-03-01"))).allMatch(Files::exists);
        assertThat(rows).hasSize(100);
        assertThat(rows.get(98))
                .containsEntry("instrument", "met")
                .containsEntry("in_use", "true")
                .containsEntry("time", meteo.get("time").asText())
                .containsEntry("quality", "suspect")
                .containsEntry("pressure_hpa", meteo.get("pressure_hpa").asText());
        assertThat(run(two, "export", "meteo", "--from", "2027-03-01", "--to", "2027-03-01T00:00:20Z", "--interval", 10)
                        .rows())
                .hasSize(4);
    }

    @Test
    void aWrongHeightAndCalibrationArePutRightAfterwards() throws IOException {
        Made.file(day("2027-03-01"), FORMAT_1);
        String corrected = MET + "height_m = 1037.4\npressure_offset_hpa = 0.2\n";
        Command export = run(corrected, "export", "meteo");

        // 10 m of air at 900 hPa and -0.5 °C weigh 1.125 hPa.
        assertThat(Csv.number(export.rows().get(0), "pressure_hpa")).isCloseTo(900.204 - 1.125, within(0.001));
        assertThat(export.rows().get(0)).containsEntry("raw_pressure_hpa", "900.004");
        assertThat(export.err()).contains("met had another height", "--as-recorded");
        assertThat(run(corrected, "export", "meteo", "--as-recorded").rows().get(0))
                .containsEntry("pressure_hpa", "900.004");
        assertThat(run("", "export", "meteo").rows().get(3))
                .containsEntry("temperature_c", "")
                .containsEntry("fan", "stopped");
    }

    @Test
    void rinexIsInGpsTimeAndLeavesOutWhatIsSuspect() throws IOException {
        Made.file(day("2027-03-01"), FORMAT_1);
        Command rinex = run(MET, "export", "meteo", "--format", "rinex");
        List<String> lines = rinex.out().lines().toList();

        assertThat(lines.get(0))
                .isEqualTo("     3.05           METEOROLOGICAL DATA                     RINEX VERSION / TYPE");
        assertThat(lines.subList(0, 9))
                .extracting(line -> line.substring(60))
                .containsSubsequence(
                        "PGM / RUN BY / DATE",
                        "MARKER NAME",
                        "# / TYPES OF OBSERV",
                        "SENSOR POS XYZ/H",
                        "END OF HEADER");
        assertThat(lines.subList(9, lines.size()))
                .containsExactly(
                        " 2027 03 01 00 00 18  900.0   -0.5   80.5",
                        " 2027 03 01 00 00 48  900.3   -0.5   80.5",
                        " 2027 03 01 00 01 08  900.3              ");
        assertThat(rinex.err()).contains("2 readings", "jumped");
        assertThat(run(MET, "export", "meteo", "--format", "rinex", "--suspect").out())
                .contains("909.9");
    }

    @Test
    void orekitReadsTheExportedRecords20() throws IOException {
        Made.file(day("2027-03-01"), FORMAT_1);
        String records = run(MET + Configs.TELESCOPES, "export", "meteo", "--format", "crd")
                .out();
        List<CRD.MeteorologicalMeasurement> read = Orekit.crd(PASS.replaceFirst("20 86390.*\r\n", records))
                .getDataBlocks()
                .get(0)
                .getMeteoData()
                .getData();

        // The laser is 2.8 m above the barometer, which makes 0.315 hPa.
        assertThat(records).isEqualTo("20 0.100 899.69 272.65 80.5 0\n20 30.100 899.99 272.65 80.5 0\n");
        assertThat(read).hasSize(2);
        assertThat(read.get(1).getPressure()).isCloseTo(0.89999, within(1e-9));
        assertThat(read.get(1).durationFrom(Orekit.date("2027-03-01T00:00:30.1Z")))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void aTornLineCostsOnlyItself() throws IOException {
        Made.file(day("2027-03-01"), FORMAT_1 + "2027-03-01T00:00:51.100Z,met,900.31,1,80,,1047.4,0,0,1");
        assertThat(run(MET, "export", "meteo").rows()).hasSize(4);

        new SimulatedStation(folder, MET).run(3);
        Command export = run(MET, "export", "meteo");
        assertThat(Files.readString(day("2027-03-01"))).startsWith(FORMAT_1);
        assertThat(export.rows()).hasSize(7);
        assertThat(export.err()).contains("line 7", "passed over");
    }

    @Test
    void aNewerFormatIsRefusedAndACompressedDayIsRead() throws IOException {
        Files.createDirectories(day("").getParent());
        try (var out = new GZIPOutputStream(Files.newOutputStream(Path.of(day("2027-03-01") + ".gz")))) {
            out.write(FORMAT_1.getBytes(UTF_8));
        }
        assertThat(run(MET, "export", "meteo").rows()).hasSize(4);

        Made.file(day("2027-03-02"), FORMAT_1.replace("format 1", "format 2"));
        assertThat(run(MET, "export", "meteo").err()).contains("line 1: format 2 is that of a newer taud");
    }

    private String annotated(String crd, int exit, String message) throws IOException {
        Made.file(day("2027-03-01"), FORMAT_1);
        Made.cpf(folder.resolve("targets/sat.cpf"), "sat", Made.START.minusSeconds(3600), 48, 0);
        Path config = Files.writeString(
                folder.resolve("station.toml"), Configs.STATION + MET + Configs.TELESCOPES_WITH_FOLDERS);
        Path file = Files.writeString(folder.resolve("pass.npt"), crd, ISO_8859_1);
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();

        assertThat(Taud.run(
                        out,
                        new PrintWriter(err),
                        0,
                        "slr",
                        "annotate",
                        "--config",
                        config.toString(),
                        file.toString()))
                .as(err.toString())
                .isEqualTo(exit);
        assertThat(err.toString()).contains(message);
        return out.toString(ISO_8859_1);
    }

    private static String withoutWeather(String crd) {
        return crd.replaceAll("(?m)^(20|12) .*\r?\n", "");
    }

    @Test
    void annotateWritesWeatherAndTroposphereAndKeepsEveryOtherByte() throws IOException {
        String crd = annotated(PASS, 0, "left out as suspect");
        CRD.CRDDataBlock pass = Orekit.crd(crd).getDataBlocks().get(0);
        Map<String, String> shot = Command.run(
                        "slr",
                        "predict",
                        "--cpf",
                        folder.resolve("targets/sat.cpf"),
                        "--station",
                        Made.LASER.xM() + "," + Made.LASER.yM() + "," + Made.LASER.zM(),
                        "--from=2027-03-01T00:00:15.1Z",
                        "--to=2027-03-01T00:00:15.1Z",
                        "--pressure=899.839",
                        "--temperature=-0.5",
                        "--humidity=80.5",
                        "--wavelength=1064")
                .rows()
                .get(0);

        assertThat(withoutWeather(crd)).isEqualTo(withoutWeather(PASS));
        assertThat(crd.lines().filter(line -> line.startsWith("20")))
                .containsExactly("20 86390.250 899.69 272.65 80.5 1", "20 15.100 899.84 272.65 80.5 1");
        assertThat(pass.getRangeData()).hasSize(2);
        assertThat(pass.getRangeSupplementData()).hasSize(2);
        assertThat(pass.getRangeSupplementData().get(1).getTroposphericRefractionCorrection())
                .isCloseTo(Csv.number(shot, "troposphere_m") / 299_792_458, within(0.06e-12));
        assertThat(annotated(crd, 0, "")).isEqualTo(crd);
    }

    @Test
    void annotateChangesOnlyTheTroposphereOfARecord12() throws IOException {
        String crd = annotated(PASS.replace("h8", "12 15.1 red  1.0  0.2510 0.30 0.0010 na\r\nh8"), 0, "");

        assertThat(crd.lines().filter(line -> line.startsWith("12")))
                .singleElement()
                .asString()
                .matches("12 15.1 red  \\d{5}\\.\\d  0.2510 0.30 0.0010 na");
    }

    @Test
    void annotateLeavesAloneWhatItCannotVouchFor() throws IOException {
        String dayBefore = PASS.replace("2027 2 28", "2027 2 27").replace("2027 3 1 0", "2027 2 28 0");
        String twoStations = PASS.replace("h9", PASS.replace("1234 1 1", "4321 1 1"));

        assertThat(annotated(dayBefore, 1, "no sound weather")).isEqualTo(dayBefore);
        assertThat(annotated(twoStations, 1, "pad_id")).isEmpty();
        assertThat(annotated(PASS.replace("1234501", "7603901"), 0, "no CPF gives the elevations"))
                .doesNotContain("\n12 ");
        assertThat(annotated(PASS.replace("0 0 0 0 1 0 2", "0 1 0 0 1 0 2"), 0, "corrected already"))
                .doesNotContain("\n12 ");
    }

    /** The passes of 7090 as they were flown, with a journal made up for the day. */
    @Test
    @NeedsRealData
    void orekitReadsARealFileOnceAnnotated() throws IOException {
        Made.file(
                day("2016-02-13"),
                "# taud journal, format 1\n"
                        + IntStream.range(0, 1440)
                                .mapToObj(minute ->
                                        Instant.parse("2016-02-13T00:00:00Z").plusSeconds(60L * minute) + ",met,983.70"
                                                + minute % 2 + ",28.25" + minute % 2 + ",24,,244.6,0,0,0\n")
                                .collect(Collectors.joining()));
        Path config = Files.writeString(folder.resolve("station.toml"), """
                station = { name = "test", x_m = -2389009.028, y_m = 5043332.002, z_m = -3078525.462 }
                telescope = [{ name = "laser", kind = "optical", wavelength_nm = 532, pad_id = 7090 }]
                """);
        Path real = RealData.file("slr/lageos2_20160214.npt");
        Command run = Command.run(
                "slr", "annotate", "--config", config, "--cpf", RealData.file("slr/lageos2_cpf_160213_5441.sgf"), real);
        List<CRD.CRDDataBlock> passes = Orekit.crd(run.out()).getDataBlocks();

        assertThat(withoutWeather(run.out())).isEqualTo(withoutWeather(Files.readString(real)));
        assertThat(passes.stream().mapToInt(pass -> pass.getRangeData().size()).sum())
                .isEqualTo(95);
        assertThat(passes.get(0).getRangeSupplementData()).hasSize(12);
        assertThat(passes.get(0).getRangeSupplementData().get(0).getTroposphericRefractionCorrection() * 299_792_458)
                .isCloseTo(2.5787, within(1e-4));
    }
}
