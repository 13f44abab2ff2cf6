package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taud.hal.driver.Steering;
import org.taud.hal.reading.Telemetry;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;

class Prs10DriverTest {
    private final World world = new World(new Site(0, 0, 0), 0, 0, () -> 0);
    private final Simulator rubidium = Model.PRS10.simulator(world);
    private final Steering steering = new Steering();
    private final Wire wire = new Wire(Model.PRS10, steering);

    private List<String> settings() {
        return wire.sent
                .toString()
                .lines()
                .filter(command -> !command.endsWith("?"))
                .toList();
    }

    @Test
    void withoutSteeringItOnlyAsks() throws IOException {
        var monitor = new Wire(Model.PRS10);
        monitor.converse(rubidium, 5);
        rubidium.setFault(Fault.RESET);
        monitor.converse(rubidium, 5);

        assertThat(monitor.sent).matches("((LO|ST|SF|AD10)\\?\r)+");
        assertThat(monitor.last(Telemetry.class).temperatureC).isEqualTo(72.8);
        assertThat(monitor.last(Telemetry.class).selfSteering).isTrue();
    }

    @Test
    void turnsItsOwnLoopOffRoundsLimitsAndReadsBack() throws IOException {
        steering.setWanted(-400.4e-12);
        steering.setStepNs(-250);
        wire.converse(rubidium, 3);
        assertThat(wire.last(Telemetry.class).steer).isEqualTo(-400e-12);
        assertThat(steering.isSettled()).isTrue();

        steering.setWanted(1e-6);
        wire.converse(rubidium, 3);
        assertThat(settings()).containsExactly("PP 999999750", "PL 0", "SF -400", "SF 2000");
    }

    @Test
    void steersAgainAfterAResetWhichItReportsOnce() throws IOException {
        steering.setWanted(5e-12);
        wire.converse(rubidium, 3);
        rubidium.setFault(Fault.RESET);
        wire.converse(rubidium, 3);

        assertThat(settings()).containsExactly("PL 0", "SF 5", "PL 0", "SF 5");
        assertThat(wire.all(Telemetry.class))
                .filteredOn(telemetry -> telemetry.wasReset)
                .hasSize(1);
    }

    @Test
    void leavesAnUnlockedRubidiumAlone() throws IOException {
        rubidium.setFault(Fault.NO_LOCK);
        steering.setWanted(5e-12);
        wire.converse(rubidium, 5);

        assertThat(settings()).isEmpty();
    }

    @Test
    void noticesThatSettingsAreIgnored() throws IOException {
        var deaf = new Simulator() {
            @Override
            protected String reply(String command) {
                return Map.of("LO?", "1\r", "SF?", "-245\r", "ST?", "0,0,0,0,4,0\r")
                        .getOrDefault(command, "");
            }
        };
        steering.setWanted(5e-12);
        wire.converse(deaf, 5);

        assertThat(wire.last(Telemetry.class).ignoresSteering).isTrue();
        assertThat(wire.last(Telemetry.class).steer).isEqualTo(-245e-12);
        assertThat(settings()).hasSizeBetween(4, 12);
    }

    @Test
    void aBareNumberMeansNothingWithoutItsQuery() {
        var capture = Wire.decode(Model.PRS10, "1\rSF?\r-22\rLO?\r0.728\rSF?\r-2");

        assertThat(capture.all(Telemetry.class))
                .extracting(telemetry -> telemetry.steer)
                .containsExactly(-22e-12);
        assertThat(capture.rejections).hasSize(3);
    }
}
