package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.hal.reading.Weather;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;

class MetDriverTest {
    private static final String GOOD = "$WIXDR,P,1.013250,B,DQ 1,C,-.56,C,T1,H,96.9,P,T1\r\n";

    @Test
    void readsBarAndFrost() {
        Weather weather = Wire.decode(Model.PAROSCIENTIFIC_MET, GOOD).last(Weather.class);

        assertThat(List.of(weather.pressureHpa, weather.temperatureC, weather.humidityPct))
                .containsExactly(1013.25, -0.56, 96.9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$WIXDR,P,.900100,B,DQ1,C,-----,C,DQ--------,H,-----,P,DQ--------",
                "$WIXDR,P,.900100,B,DQ1,C,-999.0,C,T,H,180.0,P,T",
                "$PASHS,XDR,P, 0.9001,B,,C,*****,C,,H,,P,"
            })
    void aDeadProbeKeepsThePressure(String line) {
        Weather weather = Wire.decode(Model.PAROSCIENTIFIC_MET, line).last(Weather.class);

        assertThat(weather.pressureHpa).isEqualTo(900.1);
        assertThat(weather.temperatureC).isNaN();
        assertThat(weather.humidityPct).isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$WIXDR,P,.9001,B,DQ1,C,20.5,C,T,H,4",
                "$WIXDR,P,9001,B,DQ1,C,20.5,C,T,H,40,P,T\n",
                "$WIXDR,P,.90x1,B,DQ1,C,20.5,C,T,H,40,P,T\n",
                "$WIXDR,P,.9001,B,DQ1,C,2.0.5,C,T,H,40,P,T\n",
                "$WIXDR,P,.9001,B,DQ1,C,68.0,F,T,H,40,P,T\n",
                "$WIXDR,P,.9001,B,DQ1,C,20.5,C,T,H,40,P,T*00\n",
                "$WIXDR,P,-----,B,DQ1,C,20.5,C,T,H,40,P,T\n",
                "Selected hunt group busy\r\n"
            })
    void aDamagedReplyIsCountedAndTheNextIsRead(String damaged) {
        var wire = Wire.decode(Model.PAROSCIENTIFIC_MET, damaged + GOOD);

        assertThat(wire.rejections).hasSize(1);
        assertThat(wire.all(Weather.class))
                .extracting(weather -> weather.pressureHpa)
                .containsExactly(1013.25);
    }

    @Test
    void tellsOfAStoppedFan() throws IOException {
        Simulator sensor = Model.PAROSCIENTIFIC_MET.simulator(new World(new Site(0, 0, 0), 0, 0, () -> 0));
        var wire = new Wire(Model.PAROSCIENTIFIC_MET);
        wire.converse(sensor, 2);
        assertThat(wire.last(Weather.class).fan).isEqualTo(Weather.Fan.RUNNING);

        sensor.setFault(Fault.STOPPED_FAN);
        wire.converse(sensor, 6);
        assertThat(wire.last(Weather.class).fan).isEqualTo(Weather.Fan.STOPPED);
        assertThat(wire.rejections).isEmpty();
    }

    @Test
    void soonStopsAskingASensorThatHasNoFan() throws IOException {
        var met3 = new Simulator() {
            @Override
            protected String reply(String command) {
                return command.equals("*0100P9") ? GOOD : "";
            }
        };
        var wire = new Wire(Model.PAROSCIENTIFIC_MET);
        wire.converse(met3, 100);

        assertThat(wire.sent.toString().split("FS", -1)).hasSize(4);
        assertThat(wire.all(Weather.class)).hasSize(100).allMatch(weather -> weather.fan == Weather.Fan.UNKNOWN);
    }

    @Test
    void pollsOnTheBeatAndKeepsAskingASilentSensor() throws IOException {
        Simulator sensor = Model.PAROSCIENTIFIC_MET.simulator(new World(new Site(0, 0, 0), 0, 0, () -> 0));
        var wire = new Wire(Model.PAROSCIENTIFIC_MET);
        wire.converse(sensor, 10);
        assertThat(wire.sent).hasToString(("*0100P9\r\n*0100FS\r\n" + "*0100P9\r\n".repeat(4)).repeat(2));

        sensor.setFault(Fault.SILENCE);
        wire.converse(sensor, 20);
        sensor.setFault(Fault.NONE);
        wire.converse(sensor, 3);
        assertThat(wire.readings).hasSize(13);
    }

    /** When the sensor got each of those queries, in seconds. It answers only the queries that are given. */
    private static List<Double> queryTimesS(String query, int seconds, Map<String, String> replies) throws IOException {
        var wire = new Wire(Model.PAROSCIENTIFIC_MET);
        var timesS = new ArrayList<Double>();
        wire.converse(
                new Simulator() {
                    @Override
                    protected String reply(String command) {
                        if (command.equals(query)) {
                            timesS.add(wire.nowNs / 1e9);
                        }
                        return replies.getOrDefault(command, "");
                    }
                },
                seconds);
        return timesS;
    }

    @Test
    void anUnansweredPollIsRepeatedAfterFiveSeconds() throws IOException {
        assertThat(queryTimesS("*0100P9", 12, Map.of())).containsExactly(0.0, 5.0, 10.0);
    }

    /** With a reading each second, the first one after 4.5 s comes after 5 s. */
    @Test
    void aFanIsAskedAboutEveryFiveSecondsOrAfterThreeMissesEveryTenMinutes() throws IOException {
        assertThat(queryTimesS("*0100FS", 17, Map.of("*0100P9", GOOD, "*0100FS", "*0001FS=1\r\n")))
                .containsExactly(0.1, 5.1, 10.1, 15.1);
        assertThat(queryTimesS("*0100FS", 1300, Map.of("*0100P9", GOOD)))
                .containsExactly(0.1, 5.1, 10.1, 610.1, 1210.1);
    }
}
