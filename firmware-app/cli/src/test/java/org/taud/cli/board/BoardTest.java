package org.taud.cli.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;

/** What {@code watch} shows of a simulated station. */
class BoardTest {
    private final Board board = new Board();

    private List<String> lines(SimulatedStation sim, int laterS, int room) {
        return board.lines(Instant.ofEpochMilli(sim.world.unixMs()).plusSeconds(laterS), room);
    }

    private SimulatedStation start() {
        var sim = new SimulatedStation(Configs.MET + Configs.instrument("spare", "paroscientific-met")
                + "height_m = 1045.0\n" + Configs.TELESCOPES + Configs.GPS);
        sim.listener = (topic, payload) -> board.update(topic, payload.getBytes(UTF_8));
        return sim.run(20);
    }

    @Test
    void aStationIsOkUntilItsStatusExpiresOrItGoesOffline() {
        SimulatedStation sim = start();

        assertThat(lines(sim, 0, 0))
                .startsWith("1 of 1 stations ok")
                .last()
                .asString()
                .matches("  test  ok .* hPa, .*");
        assertThat(lines(sim, 11, 0))
                .startsWith("0 of 1 stations ok")
                .last()
                .asString()
                .contains("silent since 2027-03-01 00:00:19 UTC");
        board.update("taud/test/status", "{\"state\":\"offline\"}".getBytes(UTF_8));
        assertThat(lines(sim, 0, 0)).endsWith("  test  offline");
        assertThat(lines(sim, 0, 99)).startsWith("test: offline", "  meteo    expired");
    }

    @Test
    void theBriefLineNamesTheWorstFailedCheck() {
        SimulatedStation sim = start();

        sim.fault("spare", Fault.STOPPED_FAN).run(10);
        assertThat(lines(sim, 0, 0).get(1)).startsWith("  test  spare suspect: spare's fan has stopped");
        sim.fault("met", Fault.DRIFT).run(70);
        assertThat(lines(sim, 0, 0).get(1)).startsWith("  test  meteo suspect: the barometers met and spare differ");
        sim.fault("gps", Fault.SILENCE).run(10);
        assertThat(lines(sim, 0, 0))
                .containsExactly("0 of 1 stations ok", "  test  gnss stale: no fresh reading from gps");
        assertThat(lines(sim, 0, 99)).contains("  port     silent   gps");
    }

    @Test
    void showsNeitherExpiredValuesNorControlCharacters() {
        board.update(
                "taud/a/meteo",
                "{\"quality\":\"ok\",\"pressure_hpa\":999,\"valid_until\":\"2020-01-01T00:00:00Z\"}".getBytes(UTF_8));
        board.update("taud/a/error", "{\"error\":\"\\u001b[2Jgone\"}".getBytes(UTF_8));
        board.update("taud/a/clock", "[not json".getBytes(UTF_8));

        assertThat(String.join("\n", board.lines(Instant.now(), 99)))
                .contains("expired", "?[2Jgone")
                .doesNotContain("999", "\033");
    }
}
