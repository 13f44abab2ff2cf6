package org.taud.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Csv;

/** The commands that read a station's watched folders say what the station says. */
class FolderCommandsTest {
    private static final String TROPOSPHERE = "telescope/laser/troposphere";
    private static final String PREDICTION = "telescope/laser/prediction";
    private static final Instant EARLIER = Made.START.minusSeconds(3600);

    @TempDir
    Path folder;

    private SimulatedStation start() throws IOException {
        for (String name : List.of("laser", "dish", "targets")) {
            Files.createDirectories(folder.resolve(name));
        }
        return new SimulatedStation(folder, Configs.MET + Configs.TELESCOPES_WITH_FOLDERS).run(3);
    }

    private static Instant time(JsonNode message, String field) {
        return Instant.parse(message.get(field).asText());
    }

    @Test
    void aLiveTableIsThatOfSlrPredict() throws IOException {
        SimulatedStation sim = start();
        Path cpf = Made.cpf(folder.resolve("targets/sat.cpf"), "sat", EARLIER, 48, 0);
        sim.track("laser", "{\"target\":\"SAT\"}");

        JsonNode table = sim.fault("met", Fault.STUCK).run(3).newest(PREDICTION);
        JsonNode meteo = sim.newest("meteo");
        List<Map<String, String>> rows = Command.run(
                        "slr",
                        "predict",
                        "--cpf",
                        cpf,
                        "--station",
                        Made.LASER.xM() + "," + Made.LASER.yM() + "," + Made.LASER.zM(),
                        "--from",
                        time(table, "start"),
                        "--to",
                        time(table, "valid_until"),
                        "--pressure",
                        number(sim.newest(TROPOSPHERE), "pressure_hpa"),
                        "--temperature",
                        number(meteo, "temperature_c"),
                        "--humidity",
                        number(meteo, "humidity_pct"))
                .rows();
        assertQuality(table, "ok", "[]");
        assertThat(rows).hasSize(table.get("flight_time_s").size());
        for (int i = 0; i < rows.size(); i++) {
            for (String column : List.of("azimuth_deg", "elevation_deg", "range_m", "troposphere_m", "flight_time_s")) {
                assertThat(table.get(column).get(i).asDouble())
                        .isCloseTo(Csv.number(rows.get(i), column), within(column.endsWith("_s") ? 1e-14 : 1e-6));
            }
        }
    }

    @Test
    void checkShowsWhatTheFoldersHold() throws IOException {
        start();
        Made.cpf(folder.resolve("targets/a.cpf"), "sat", EARLIER, 48, 0);
        Made.file(folder.resolve("dish/a.vmf1_r"), Made.vmf1Rows("DISH"));
        Made.file(folder.resolve("laser/a.vmf1_r"), Made.vmf1Rows("LASER"));

        assertThat(Command.run("check", "--config", folder.resolve("station.toml"))
                        .out())
                .contains("laser: sat, 2027-02-28T23:00:00Z to", "dish: a.vmf1_r: vmf1, 2027-03-01T00:00:00Z to")
                .containsPattern("UNUSED .*line 1: TU Wien's products are for radio");
    }
}
