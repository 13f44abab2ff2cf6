package org.taud.service.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;

/** Products and predictions that come, go and break while a station runs. */
class FoldersScenarioTest {
    private static final String TROPOSPHERE = "telescope/laser/troposphere";
    private static final String PREDICTION = "telescope/laser/prediction";
    private static final String SAT = "{\"target\":\"sat\"}";
    private static final Instant EARLIER = Made.START.minusSeconds(3600);

    @TempDir
    Path folder;

    private SimulatedStation start(String more) throws IOException {
        for (String name : List.of("laser", "dish", "targets")) {
            Files.createDirectories(folder.resolve(name));
        }
        return new SimulatedStation(folder, Configs.MET + Configs.TELESCOPES_WITH_FOLDERS + more).run(3);
    }

    private static Instant time(JsonNode message, String field) {
        return Instant.parse(message.get(field).asText());
    }

    private static String lastError(SimulatedStation sim) {
        return sim.newest("error").get("error").asText();
    }

    @Test
    void aProductIsInterpolatedUntilItRunsOut() throws IOException {
        SimulatedStation sim = start("");
        assertThatObject(sim.newest(TROPOSPHERE))
                .matches(has("mapping", "fcula"))
                .matches(has("quality", "ok"));

        Made.product(
                folder.resolve("laser/run.csv"), Made.START, 100, "0.0012,0.0028,0.06,0,1", "0.0013,0.0028,0.06,10,1");
        JsonNode half = sim.run(47.5).newest(TROPOSPHERE);
        assertThatObject(half).matches(has("mapping", "pmf")).matches(has("mapping_file", "run.csv"));
        assertThat(number(half, "gn_mm")).isCloseTo(5, within(0.05));
        assertThat(number(half, "a1")).isCloseTo(0.00125, within(5e-7));

        JsonNode after = sim.run(52).newest(TROPOSPHERE);
        assertThatObject(after).matches(has("mapping", "fcula")).matches(has("gn_mm", "0"));
        assertQuality(after, "suspect", "falling back to FCULa");
    }

    @Test
    void aFileThatTurnsBadIsReportedOnceAndItsLastGoodContentStays() throws IOException {
        SimulatedStation sim = start("");
        Path file = Made.product(
                folder.resolve("laser/run.csv"), EARLIER, 7200, "0.0012,0.0028,0.06,1,1", "0.0012,0.0028,0.06,1,1");
        sim.run(3);
        Files.writeString(file, Files.readString(file).replace(",1,1", ",2,2").substring(0, 100));
        Files.writeString(folder.resolve("laser/notes.pdf"), "%PDF-1.4\n");
        Files.writeString(folder.resolve("laser/next.csv.part"), "time,");

        assertThatObject(sim.run(30).newest(TROPOSPHERE))
                .matches(has("gn_mm", "1"))
                .matches(has("quality", "ok"));
        assertThat(sim.errors.stream().map(error -> error.get("error").asText()))
                .hasSize(2)
                .anyMatch(text -> text.matches(".*run.csv, line 3: .*stays in use"))
                .anyMatch(text -> text.contains("notes.pdf, line 1: not a product"));
        assertThat(sim.log).filteredOn(line -> line.contains("run.csv")).hasSize(1);

        Files.delete(file);
        assertThatObject(sim.run(3).newest(TROPOSPHERE)).matches(has("mapping", "fcula"));
    }

    @Test
    void aFileThatIsStillBeingWrittenIsNoFault() throws IOException {
        SimulatedStation sim = start("");
        Path file = Made.cpf(folder.resolve("targets/sat.cpf"), "sat", EARLIER, 48, 0);
        String whole = Files.readString(file);
        for (int length = 500; length < whole.length() + 500; length += 500) {
            Files.writeString(file, whole.substring(0, Math.min(length, whole.length())));
            sim.run(2);
        }

        assertThatObject(sim.track("laser", SAT).newest(PREDICTION)).matches(has("target", "sat"));
        assertThat(sim.errors).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"product,true", "sensors,false"})
    void aDishTakesVmf1AndItsWetDelay(String source, boolean isProducts) throws IOException {
        Made.file(folder.resolve("dish/2027060.vmf1_r"), Made.vmf1Rows("WETTZELL"));
        SimulatedStation sim = start("product_site = \"Wettzell\"\nwet_delay = \"" + source + "\"\n");
        JsonNode radio = sim.newest("telescope/dish/troposphere");

        assertThatObject(radio)
                .matches(has("mapping", "vmf1"))
                .matches(has("zwd_source", source))
                .matches(has("mapping_height_m", "0"));
        assertThat(number(radio, "zwd_m") == 0.1).isEqualTo(isProducts);
        assertThat(number(radio, "ah")).isCloseTo(0.0012, within(1e-8));
    }

    @Test
    void vmf3IsTakenUpWhenItsTablesArrive() throws IOException {
        Made.file(
                folder.resolve("dish/2027060.vmf3_r"),
                Made.vmf1Rows("DISH").replace(" 270.0", "").replace(" 1014.0", ""));
        SimulatedStation sim = start("vmf_tables_dir = \"tables\"\n").run(3);
        assertThat(lastError(sim)).contains("line 1: VMF3 needs", "anm_bh.txt");

        Made.vmf3Tables(folder.resolve("tables"));
        assertThatObject(sim.run(3).newest("telescope/dish/troposphere")).matches(has("mapping", "vmf3"));
    }

    @Test
    void mariniMurrayGoesOutAsCoefficientsLikeAnyOther() {
        var sim = new SimulatedStation(
                Configs.MET + Configs.TELESCOPES.replace("532\n", "532\nmodel = \"marini-murray\"\n"));
        JsonNode slant = sim.run(2.5)
                .point("laser", "{\"azimuth_deg\":0,\"elevation_deg\":9}")
                .newest("telescope/laser/slant");
        JsonNode sky = sim.newest(TROPOSPHERE);
        DoubleUnaryOperator fraction =
                sin -> sin + number(sky, "a1") / (sin + number(sky, "a2") / (sin + number(sky, "a3")));

        assertQuality(slant, "suspect", "below 10 degrees Marini-Murray");
        assertThat(number(sky, "zenith_m")
                        * fraction.applyAsDouble(1)
                        / fraction.applyAsDouble(Math.sin(Math.toRadians(9))))
                .isCloseTo(number(slant, "slant_m"), within(1e-8));
    }

    @Test
    void eachSecondATableReachesAMinuteAhead() throws IOException {
        SimulatedStation sim = start("");
        Made.cpf(folder.resolve("targets/sat.cpf"), "sat", EARLIER, 48, 0);
        sim.track("laser", "{\"target\":\"SAT\"}");
        for (int second = 0; second < 100; second++) {
            JsonNode table = sim.run(1).newest(PREDICTION);
            assertThat(sim.world.unixMs() - time(table, "time").toEpochMilli()).isBetween(0L, 1000L);
            long aheadMs = time(table, "start").toEpochMilli()
                    + 1000L * (table.get("flight_time_s").size() - 1)
                    - sim.world.unixMs();
            assertThat(aheadMs).isBetween(60_000L, 66_000L);
        }
    }

    /** The continued fraction of the manual. */
    private static double mapping(double sin, double a, double b, double c) {
        return (1 + a / (1 + b / (1 + c))) / (sin + a / (sin + b / (sin + c)));
    }

    private static double mapping(double sin, JsonNode message, String a, String b, String c) {
        return mapping(sin, number(message, a), number(message, b), number(message, c));
    }

    @ParameterizedTest
    @ValueSource(strings = {"laser", "dish"})
    void theManualsFormulaGivesTheSlantFromTheTopic(String telescope) throws IOException {
        Made.file(
                folder.resolve(telescope + "/a.csv"),
                "time,gn_mm,ge_mm,gnn_mm,gne_mm,gee_mm\n2027-02-28T12:00Z,1,-2,0.3,0.4,-0.5\n2027-03-01T12:00Z,1,-2,0.3,0.4,-0.5\n");
        SimulatedStation sim = start("").run(0.5).point(telescope, "{\"azimuth_deg\":200,\"elevation_deg\":7}");
        JsonNode air = sim.newest("telescope/" + telescope + "/troposphere");
        double sin = Math.sin(Math.toRadians(7));
        double cos = Math.cos(Math.toRadians(7));
        double north = Math.cos(Math.toRadians(200));
        double east = Math.sin(Math.toRadians(200));
        double gradientM = cos
                / (sin * sin + 0.0032 * cos)
                * (number(air, "gn_mm") * north
                        + number(air, "ge_mm") * east
                        + number(air, "gnn_mm") * north * north
                        + number(air, "gne_mm") * north * east
                        + number(air, "gee_mm") * east * east)
                / 1000;
        double symmetricM;
        if (telescope.equals("laser")) {
            symmetricM = number(air, "zenith_m") * mapping(sin, air, "a1", "a2", "a3");
        } else {
            double height =
                    (1 / sin - mapping(sin, 2.53e-5, 5.49e-3, 1.14e-3)) * number(air, "mapping_height_m") / 1000;
            symmetricM = number(air, "zhd_m") * (mapping(sin, air, "ah", "bh", "ch") + height)
                    + number(air, "zwd_m") * mapping(sin, air, "aw", "bw", "cw");
        }

        assertThat(number(air, "gee_mm")).isEqualTo(-0.5);
        assertThat(number(sim.newest("telescope/" + telescope + "/slant"), "slant_m"))
                .isCloseTo(symmetricM + gradientM, within(1e-8));
    }

    @Test
    void theLastModifiedProductWinsAndUnfinishedFilesAreIgnored() throws IOException {
        String product = "time,gn_mm\n2027-02-28T12:00Z,%1$d\n2027-03-01T12:00Z,%1$d\n";
        for (String name : List.of("a.csv", "c.csv")) {
            Files.setLastModifiedTime(
                    Made.file(folder.resolve("laser/" + name), product.formatted(1)), FileTime.fromMillis(0));
        }
        try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("laser/b.gz")))) {
            out.write(product.formatted(2).getBytes(UTF_8));
        }
        Files.setLastModifiedTime(folder.resolve("laser/b.gz"), FileTime.fromMillis(60_000));
        for (String name :
                List.of(".d", "d~", "d.tmp", "d.part", "d.partial", "d.filepart", "d.crdownload", "old/d.csv")) {
            Made.file(folder.resolve("laser/" + name), product.formatted(3));
        }

        assertThat(number(start("").newest(TROPOSPHERE), "gn_mm")).isEqualTo(2);
    }

    @Test
    void withoutWeatherATableStillPointsButHasNoFlightTime() throws IOException {
        Made.cpf(folder.resolve("targets/sat.cpf"), "sat", EARLIER, 48, 0);
        JsonNode table = start("")
                .track("laser", SAT)
                .fault("met", Fault.SILENCE)
                .run(62)
                .newest(PREDICTION);

        assertQuality(table, "stale", "no fresh reading");
        assertThat(table.get("flight_time_s")).allMatch(JsonNode::isNull);
        assertThat(table.get("elevation_deg")).allMatch(JsonNode::isNumber);
    }

    @Test
    void theNewestPredictionWinsByItsHeaderAndOutlastsDamage() throws IOException {
        Made.cpf(folder.resolve("targets/b.cpf"), "sat", EARLIER, 48, 1);
        SimulatedStation sim = start("").track("laser", SAT);
        Path newest = Made.cpf(folder.resolve("targets/a.cpf"), "sat", EARLIER, 48, 2);
        Made.cpf(folder.resolve("targets/c.cpf"), "sat", EARLIER, 48, 0);
        Made.cpf(folder.resolve("targets/tomorrow.cpf"), "sat", Made.START.plusSeconds(86_400), 48, 3);
        assertThatObject(sim.run(3).newest(PREDICTION)).matches(has("file", "a.cpf"));

        Files.writeString(newest, Files.readString(newest).substring(0, 1000));
        assertThatObject(sim.run(10).track("laser", SAT).newest(PREDICTION)).matches(has("file", "a.cpf"));
        assertThat(sim.errors).hasSize(1);
        assertThat(lastError(sim)).contains("a.cpf, line 16");
    }

    @Test
    void aPredictionThatRunsOutIsSaidSoAndTheNextIsTakenUp() throws IOException {
        Made.cpf(folder.resolve("targets/a.cpf"), "sat", EARLIER.plusSeconds(60), 12, 0);
        SimulatedStation sim = start("").track("laser", SAT).run(30);
        assertQuality(sim.newest(PREDICTION), "suspect", "ends within 30 s");

        assertThat(time(sim.run(60).newest(PREDICTION), "valid_until")).isEqualTo(Made.START.plusSeconds(60));
        assertThat(sim.errors).hasSize(1);
        assertThat(lastError(sim.track("laser", SAT))).contains("outside every CPF for sat", "to 2027-03-01T00:01:00Z");

        Made.cpf(folder.resolve("targets/b.cpf"), "sat", EARLIER, 48, 1);
        assertThatObject(sim.run(3).newest(PREDICTION))
                .matches(has("file", "b.cpf"))
                .matches(has("quality", "ok"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "laser|{\"id\":7,\"target\":\"../moon\"}|the known ones are other, sat",
                "laser|{\"id\":7}|target is missing",
                "laser|{\"id\":7,\"target\":[1]}|target must be a name",
                "dish|{\"id\":7,\"target\":\"sat\"}|dish has no targets"
            })
    void aRefusedTargetLeavesThePresentOneUntilNullStopsIt(String telescope, String request, String why)
            throws IOException {
        Made.cpf(folder.resolve("targets/a.cpf"), "sat", EARLIER, 48, 0);
        Made.cpf(folder.resolve("targets/b.cpf"), "other", EARLIER, 48, 0);
        SimulatedStation sim = start("").track("laser", SAT).track(telescope, request);

        assertThat(lastError(sim)).contains(why);
        assertThat(number(sim.newest("error"), "id")).isEqualTo(7);
        assertThat(sim.newest("status").at("/telescopes/laser/target").asText()).isEqualTo("sat");

        Instant last = time(sim.track("laser", "{\"target\":null}").newest(PREDICTION), "time");
        assertThat(time(sim.run(10).newest(PREDICTION), "time")).isEqualTo(last);
    }
}
