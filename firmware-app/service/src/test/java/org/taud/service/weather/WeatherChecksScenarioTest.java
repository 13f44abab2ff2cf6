package org.taud.service.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Slow;

/** Faults of meteo sensors, among them those that cost stations their data. */
class WeatherChecksScenarioTest {
    /** The simulators all read the same, so these two stand at one height. */
    private static final String TWO = Configs.MET + spare("spare");

    private static String spare(String name) {
        return Configs.MET.replace("\"met\"", "\"" + name + "\"");
    }

    /** Adds to each pressure that the instrument sends. */
    private static UnaryOperator<String> plus(double hpa) {
        return text -> Pattern.compile("(?<=WIXDR,P,)[\\d.]+")
                .matcher(text)
                .replaceAll(bar -> String.format(Locale.ROOT, "%.6f", Double.parseDouble(bar.group()) + hpa / 1000));
    }

    private static void assertUsing(SimulatedStation sim, String instrument) {
        assertThat(sim.newest("meteo").get("instrument").asText()).isEqualTo(instrument);
    }

    @Test
    @Slow
    void workingSensorsRaiseNoAlarmInHours() {
        var sim = new SimulatedStation(TWO);
        for (int minute = 0; minute < 180; minute++) {
            assertQuality(sim.run(60).newest("meteo"), "ok", "[]");
        }
    }

    @Test
    void barometersThatDifferAreFlaggedAtOnceAndClearedAgain() {
        var sim = new SimulatedStation(TWO + Configs.TELESCOPES);
        assertQuality(sim.garble("spare", plus(0.28)).run(5).newest("meteo"), "ok", "[]");

        sim.garble("spare", plus(0.32)).run(1.1);
        assertQuality(sim.newest("meteo"), "suspect", "met and spare differ by over 0.3 hPa");
        assertQuality(sim.newest("telescope/laser/troposphere"), "suspect", "differ");
        assertUsing(sim, "met");

        assertQuality(sim.garble("spare", plus(0)).run(1.1).newest("meteo"), "ok", "[]");
    }

    @Test
    void aThirdBarometerTellsWhichOfThemDrifts() {
        var sim = new SimulatedStation(TWO + spare("third"))
                .run(5)
                .fault("met", Fault.DRIFT)
                .run(20);

        assertUsing(sim, "spare");
        assertUsing(sim.fault("met", Fault.NONE).run(2), "met");
    }

    @Test
    void offsetsAreAddedBeforeTheChecks() {
        var sim = new SimulatedStation(
                Configs.MET + "pressure_offset_hpa = -0.6\ntemperature_offset_c = 1.5\nhumidity_offset_pct = -4\n"
                        + spare("spare"));
        JsonNode meteo = sim.garble("met", plus(0.6)).run(5).newest("meteo");
        JsonNode spare = meteo.at("/sensors/spare");

        assertQuality(meteo, "ok", "[]");
        assertThat(number(meteo, "pressure_hpa")).isCloseTo(number(spare, "pressure_hpa"), within(1e-6));
        assertThat(number(meteo, "temperature_c") - number(spare, "temperature_c"))
                .isCloseTo(1.5, within(1e-9));
        assertThat(number(meteo, "humidity_pct") - number(spare, "humidity_pct"))
                .isCloseTo(-4, within(1e-9));
    }

    @Test
    void aPressureThatDoesNotFitTheHeightIsSuspectUnlessItIsTheUsualOne() {
        assertQuality(
                new SimulatedStation(Configs.MET)
                        .garble("met", plus(120))
                        .run(2)
                        .newest("meteo"),
                "suspect",
                "out of range for the station's height");
        assertQuality(
                new SimulatedStation("[meteo]\nusual_pressure_hpa = 850\n" + Configs.MET)
                        .garble("met", plus(-50))
                        .run(2)
                        .newest("meteo"),
                "ok",
                "[]");
    }

    @Test
    void aSpikeFailsOverAndBackAtOnce() {
        var sim = new SimulatedStation(TWO).run(10).garble("met", plus(4)).run(1);
        assertUsing(sim, "spare");
        assertQuality(sim.newest("meteo").at("/sensors/met"), "suspect", "met's pressure jumped");

        assertUsing(sim.garble("met", plus(0)).run(1), "met");
        assertQuality(sim.newest("meteo"), "ok", "[]");
    }

    @ParameterizedTest
    @CsvSource({"0.25,ok", "1,suspect"})
    void aRampIsJudgedByWhatWeatherCanDo(double hpaPerMinute, String quality) {
        var sim = new SimulatedStation(Configs.MET).run(600);
        for (int second = 0; second < 150; second++) {
            sim.garble("met", plus(hpaPerMinute * second / 60)).run(1);
        }

        assertQuality(sim.newest("meteo"), quality, "");
    }

    @Test
    void aStuckBarometerIsFlaggedAndReplaced() {
        var alone = new SimulatedStation(Configs.MET).run(5).fault("met", Fault.STUCK);
        assertQuality(alone.run(590).newest("meteo"), "ok", "[]");
        assertQuality(alone.run(20).newest("meteo"), "suspect", "pressure is stuck");

        var two = new SimulatedStation(TWO).run(5).fault("met", Fault.STUCK).run(610);
        assertUsing(two, "spare");
        assertUsing(two.fault("met", Fault.NONE).run(2), "met");
    }

    @Test
    void aStoppedFanCastsDoubtOnTheAirButNotOnThePressure() {
        assertQuality(
                new SimulatedStation(Configs.MET)
                        .run(3)
                        .fault("met", Fault.STOPPED_FAN)
                        .run(7)
                        .newest("meteo"),
                "suspect",
                "met's fan has stopped");

        var two =
                new SimulatedStation(TWO).run(3).fault("met", Fault.STOPPED_FAN).run(7);
        assertUsing(two, "met");
        assertThatObject(two.newest("meteo"))
                .matches(has("temperature_instrument", "spare"))
                .matches(has("quality", "ok"));
    }

    @Test
    void aSilentSensorIsReplacedLongBeforeItIsStale() {
        assertUsing(new SimulatedStation(TWO).run(5).fault("met", Fault.SILENCE).run(6), "spare");
    }

    /** Wettzell, SLR-Mail 2580. The first barometer is 10 m below the second, which makes 1.085 hPa here. */
    @Test
    void aLostHeightCorrectionShowsAgainstTheSecondBarometer() {
        String told = Configs.MET.replace("1045.0", "1035.0") + spare("spare");

        assertQuality(
                new SimulatedStation(told).garble("met", plus(1.085)).run(3).newest("meteo"), "ok", "[]");
        assertQuality(
                new SimulatedStation(TWO).garble("met", plus(1.085)).run(3).newest("meteo"), "suspect", "differ");
    }

    /** Greenbelt, SLR-Mail 1828: below 0 °C the fields move, and a reader that counted columns gave 273.2 K. */
    @ParameterizedTest
    @CsvSource({"0.04,0.04", "-0.04,-0.04", "-.04,-0.04", "-9.99,-9.99", "-10.01,-10.01", "' -1.5',-1.5"})
    void frostShiftsNoValue(String sent, double temperatureC) {
        String reply = "$WIXDR,P,.901234,B,DQ 1,C," + sent + ",C,T1,H,87.6,P,T1\r\n";
        JsonNode meteo = new SimulatedStation(Configs.instrument("met", "paroscientific-met"))
                .garble("met", text -> text.startsWith("$") ? reply : text)
                .run(3)
                .newest("meteo");

        assertQuality(meteo, "ok", "[]");
        assertThat(List.of(
                        number(meteo, "pressure_hpa"), number(meteo, "temperature_c"), number(meteo, "humidity_pct")))
                .containsExactly(901.234, temperatureC, 87.6);
    }

    @Test
    void aTemperatureThatStaysAtFreezingIsFoundStuck() {
        var sim = new SimulatedStation(Configs.MET).garble("met", text -> text.replaceFirst(",C,[\\d.]+,", ",C,0.00,"));

        assertQuality(sim.run(3610).newest("meteo"), "suspect", "temperature is stuck");
    }

    /** McDonald, IGSMAIL-3777. One reply in five has a digit of its pressure changed, and there is no checksum. */
    @Test
    void anErraticLinkNeverGivesAWrongPressureThatLooksGood() {
        var random = new Random(1);
        var sim = new SimulatedStation(Configs.MET).run(60);
        sim.garble(
                "met",
                text -> text.startsWith("$") && random.nextInt(5) == 0
                        ? new StringBuilder(text)
                                .replace(10 + random.nextInt(4), 14, "" + (1000 + random.nextInt(9000)))
                                .delete(14, 14)
                                .toString()
                        : text);
        int trusted = 0;
        for (int second = 0; second < 1800; second++) {
            JsonNode meteo = sim.run(1).newest("meteo");
            if (has("quality", "ok").test(meteo)) {
                trusted++;
                assertThat(number(meteo, "pressure_hpa")).isCloseTo(sim.world.pressureHpa() - 0.26, within(1.0));
            }
        }

        assertThat(trusted).isLessThan(60);
        assertQuality(sim.newest("meteo"), "suspect", "erratic");
        assertQuality(sim.garble("met", plus(0)).run(601).newest("meteo"), "ok", "[]");
    }
}
