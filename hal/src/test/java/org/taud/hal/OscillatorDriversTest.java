package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.driver.Steering;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;

class OscillatorDriversTest {
    private static final String MANUALS_TELEMETRY =
            "0,0x0000,1209CS00909,0x0010,4381,0.86,1.573,17.62,0.996,28.26,-24,---,-1,1,1268126502,586969,1.0";

    private final Steering steering = new Steering();

    private static List<String> settings(Wire wire) {
        return wire.sent
                .toString()
                .lines()
                .filter(command -> !command.startsWith("!^"))
                .toList();
    }

    private static Simulator answering(UnaryOperator<String> answer) {
        return new Simulator() {
            @Override
            protected String reply(String command) {
                return answer.apply(command) + "\r\n";
            }
        };
    }

    @Test
    void aCsacIsSteeredInThousandthsOfWhatItReportsAndAlignedOnlyWhenFarOff() throws IOException {
        var csac = new Dialogue(Model.CSAC, steering);
        steering.setWanted(-123.4e-12);
        steering.setStepNs(-850);
        assertThat(csac.run(3).wire.last(Telemetry.class).steer).isEqualTo(-123e-12);
        assertThat(steering.isSettled()).isTrue();

        steering.setStepNs(250_000_000);
        steering.setWanted(1e-6);
        assertThat(settings(csac.run(3).wire)).containsExactly("!FA-123000", "!S", "!FA20000000");
    }

    @Test
    void aCsacIsAlignedFromTwoMicrosecondsOnAndSteeredWithinItsRange() throws IOException {
        var csac = new Dialogue(Model.CSAC, steering);
        steering.setWanted(-2.1e-8);
        steering.setStepNs(-2000);
        assertThat(settings(csac.run(3).wire)).containsExactly("!FA-20000000");

        steering.setStepNs(-2001);
        assertThat(settings(csac.run(3).wire)).containsExactly("!FA-20000000", "!S");
    }

    @Test
    void aCsacIsSteeredAgainAfterAResetWhichItReportsOnce() throws IOException {
        steering.setWanted(5e-12);
        Wire wire = new Dialogue(Model.CSAC, steering).run(3).fault(Fault.RESET).run(3).wire;

        assertThat(settings(wire)).containsExactly("!FA5000", "!FA5000");
        assertThat(wire.all(Telemetry.class))
                .filteredOn(telemetry -> telemetry.wasReset)
                .hasSize(1);
    }

    @Test
    void aCsacThatDisciplinesItselfIsLeftAlone() throws IOException {
        steering.setWanted(5e-12);
        var wire = new Wire(Model.CSAC, steering);
        wire.converse(answering(command -> MANUALS_TELEMETRY), 3);

        Telemetry telemetry = wire.last(Telemetry.class);
        assertThat(settings(wire)).isEmpty();
        assertThat(List.of(telemetry.steer, telemetry.temperatureC, telemetry.reportedOffsetNs))
                .containsExactly(-24e-12, 28.26, -1.0);
        assertThat(telemetry.ignoresSteering).isTrue();
    }

    @Test
    void aCsacGetsChecksumsOnceItAsksForThem() throws IOException {
        var wire = new Wire(Model.CSAC);
        wire.converse(
                answering(command -> command.equals("!^*5E")
                        ? NmeaChecksum.sentence(MANUALS_TELEMETRY).substring(1)
                        : "*"),
                3);

        assertThat(wire.last(Telemetry.class).lock).isEqualTo(Telemetry.Lock.LOCKED);
    }

    @Test
    void readsARealTimeCodeForTheNextPulseAndTheManualsReplies() {
        Wire wire = Wire.decode(Model.SCPI_GPSDO, """
                scpi > :PTIM:TCOD?
                T220060105075143300003B
                scpi > :PTIM:TINT?
                E-230> :ROSC:HOLD:DUR?
                +1.07000E+002,1
                E-230> :DIAG:ROSC:EFC:REL?
                +2.60128E+001
                +2.60128E+001
                T220060105075144300003B
                """);
        Telemetry telemetry = wire.last(Telemetry.class);

        assertThat(Instant.ofEpochMilli(wire.last(Sawtooth.class).unixMs)).isEqualTo("2006-01-05T07:51:43Z");
        assertThat(List.of(telemetry.holdoverS, telemetry.controlPct, telemetry.reportedOffsetNs))
                .containsExactly(107.0, 26.0128, Double.NaN);
        assertThat(telemetry.lock).isEqualTo(Telemetry.Lock.LOCKED);
        assertThat(wire.rejections).hasSize(2).asString().contains("no known query", "wrong checksum");
    }

    @Test
    void readsJacksonLabsTrace() {
        Telemetry telemetry = Wire.decode(Model.SCPI_GPSDO, "08-07-31 373815 60685 -32.08 -2.22E-11 14 10 6 0x54\r\n")
                .last(Telemetry.class);

        assertThat(telemetry.reportedOffsetNs).isEqualTo(-32.08);
        assertThat(telemetry.lock).isEqualTo(Telemetry.Lock.LOCKED);
        assertThat(telemetry.hasAlarm).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hp", "jackson-labs"})
    void findsAGpsdosMakerAndFollowsItIntoHoldover(String maker) throws IOException {
        var gpsdo = new Dialogue(new Dialogue.Kind(Model.SCPI_GPSDO, Map.of("maker", maker)), null).run(4);
        assertThat(gpsdo.wire.last(Telemetry.class).reportedOffsetNs).isCloseTo(-3.2, within(1e-9));

        Telemetry telemetry = gpsdo.fault(Fault.NO_LOCK).run(10).wire.last(Telemetry.class);
        assertThat(telemetry.lock).isEqualTo(Telemetry.Lock.UNLOCKED);
        assertThat(telemetry.holdoverS).isBetween(7.0, 11.0);
        assertThat(telemetry.reportedOffsetNs).isNaN();
    }
}
