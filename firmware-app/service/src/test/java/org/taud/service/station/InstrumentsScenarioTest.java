package org.taud.service.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;

import java.util.ArrayList;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.hal.simulation.Fault;
import org.taud.service.fieldsystem.WxReply;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Json;

/** Each counter, receiver and oscillator in the clock's loop, in simulated time. */
class InstrumentsScenarioTest {
    private static SimulatedStation testbed(String counter, String oscillator, String protocol, String gpsKeys) {
        return new SimulatedStation(Configs.instrument("counter", counter) + Configs.GPS + gpsKeys
                        + Configs.instrument("oscillator", oscillator)
                        + "[clock]\ncounter = \"counter\"\noscillator = \"oscillator\"\nmode = \""
                        + (oscillator.equals("scpi-gpsdo") ? "monitor" : "steer") + "\"\n")
                .configure("gps", "protocol", protocol);
    }

    /** The counter speaks before the receiver. Left in, the sawtooth would give 1e-8 at 1 s. */
    @ParameterizedTest
    @CsvSource({"ticc,prs10,tsip", "hp-5313x,prs10,sbf", "sr620,prs10,ubx", "hp-5313x,csac,ubx", "sr620,csac,sbf"})
    void locksWithTheSawtoothTakenOut(String counter, String oscillator, String protocol) {
        SimulatedStation station = testbed(counter, oscillator, protocol, "").run(400);

        assertQuality(station.newest("clock"), "ok", "");
        assertThat(station.trueOffsetNs()).isCloseTo(0, within(3.0));
        assertThat(station.world.steer()).isCloseTo(-4e-10, within(5e-11));
        assertThat(station.newest("clock/stability").at("/oadev/0").asDouble()).isLessThan(2.5e-9);
    }

    @Test
    void aTrimblesSawtoothOfTheWrongSignIsNoticed() {
        assertQuality(
                testbed("ticc", "prs10", "tsip", "tsip_sawtooth = \"early\"\n")
                        .run(200)
                        .newest("clock"),
                "suspect",
                "tsip_sawtooth");
    }

    @Test
    void aCsacThatRestartsIsAlignedAndLocksAgain() {
        SimulatedStation station = testbed("ticc", "csac", "ubx", "")
                .run(300)
                .fault("oscillator", Fault.RESET)
                .run(5);
        assertThat(station.newest("clock").get("state").asText()).isEqualTo("acquiring");

        assertQuality(station.run(200).newest("clock"), "ok", "");
        assertThat(station.trueOffsetNs()).isCloseTo(0, within(3.0));
    }

    @ParameterizedTest
    @CsvSource({"counter,the counter is stuck", "gps,no fresh reading from gps"})
    void aStuckInstrumentIsNotSteeredBy(String instrument, String reason) {
        SimulatedStation station = testbed("hp-5313x", "prs10", "tsip", "")
                .run(400)
                .fault(instrument, Fault.STUCK)
                .run(120);

        assertThat(station.newest("clock").get("reasons").toString()).contains(reason, "holdover");
    }

    @Test
    void aCounterIsStuckWhenItHasRepeatedItsReadingSixtyTimes() {
        SimulatedStation station = testbed("hp-5313x", "prs10", "ubx", "")
                .fault("counter", Fault.SILENCE)
                .run(1);
        for (int repeats = 0; repeats <= 60; repeats++) {
            String reasons = station.receive("counter", "0.850,0 us\r\n")
                    .run(1)
                    .newest("clock")
                    .get("reasons")
                    .toString();
            assertThat(reasons.contains("the counter is stuck"))
                    .as("after %d repeats", repeats)
                    .isEqualTo(repeats == 60);
        }
    }

    /** A Trimble tells of a pulse after it has gone. Here it falls silent, so the reading waits in vain. */
    @Test
    void aReadingWaitsSixTenthsOfASecondForItsSawtooth() {
        SimulatedStation station =
                testbed("hp-5313x", "prs10", "tsip", "").run(10).fault("gps", Fault.SILENCE);
        var publishedMs = new ArrayList<Long>();
        station.listener = (topic, payload) -> {
            if (topic.endsWith("/clock")) {
                publishedMs.add(station.world.unixMs() % 1000);
            }
        };
        station.run(1);

        assertThat(publishedMs).endsWith(SimulatedStation.TICK_MS + 600L);
    }

    @Test
    void aDisciplinedOscillatorIsWatchedAndNeverSteered() {
        SimulatedStation station = testbed("ticc", "scpi-gpsdo", "ubx", "").run(60);
        assertQuality(station.newest("oscillator/oscillator"), "ok", "");
        assertThat(Json.number(station.newest("oscillator/oscillator"), "control_pct"))
                .isEqualTo(18.42);

        station.fault("oscillator", Fault.NO_LOCK).run(10);
        assertQuality(station.newest("clock"), "suspect", "not locked to the satellites");
        assertThat(station.fault("oscillator", Fault.SILENCE)
                        .run(10)
                        .newest("oscillator/oscillator")
                        .get("locked")
                        .isNull())
                .isTrue();
    }

    @Test
    void aColdStartIsNotGivenAsTheTime() {
        SimulatedStation station = testbed("ticc", "prs10", "ubx", "")
                .run(5)
                .fault("gps", Fault.RESET)
                .run(10);
        assertQuality(station.newest("gnss"), "suspect", "does not know GPS time minus UTC");
        assertThat(station.newest("gnss").get("system_ahead_s").isNull()).isTrue();

        assertQuality(station.run(10).newest("gnss"), "ok", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsip", "sbf"})
    void aDateThatIs1024WeeksOldIsMovedOn(String protocol) {
        SimulatedStation station = testbed("ticc", "prs10", protocol, "");
        station.dateErrorMs = 7168 * 86_400_000L;

        assertThat(station.run(3).newest("gnss").get("time").asText()).startsWith("2046-10-15T00:00:0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"send|10.0,700.0,,,,", "blank|10.0,,,,,"})
    void theFieldSystemGetsNoStandInAndASuspectValueOnlyIfWanted(String suspect, String reply) {
        var station =
                new SimulatedStation(Configs.MET + "[field_system]\nheight_m = 1045\nsuspect = \"" + suspect + "\"\n");
        WxReply wx = station.station.wxReply().orElseThrow();
        assertThat(wx.text(0)).isEqualTo(",,,,,");

        station.fault("met", Fault.SILENCE)
                .receive("met", "$WIXDR,P,.700000,B,DQ1,C,10.00,C,T1,H,-----,P,T1\r\n")
                .run(1);
        assertThat(wx.text(59_000_000_000L)).isEqualTo(reply);
        assertThat(wx.text(61_000_000_000L)).isEqualTo(",,,,,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vaisala-ptu|columns = \"T RH\"|line 11: columns is \"T RH\": expected the line's values",
                "vaisala-ptu|presure_unit = \"hPa\"|did you mean pressure_unit",
                "vaisala-wxt|address = \"0\\r0XZ\"|one letter or digit",
                "ticc|address = 1|unknown key \"address\"",
                "bme280||such as i2c:1:0x76"
            })
    void aWrongOptionIsNamed(String model, String keys, String message) {
        assertThatThrownBy(() -> new SimulatedStation(Configs.instrument("x", model) + Objects.toString(keys, "")))
                .hasMessageContaining(message);
    }
}
