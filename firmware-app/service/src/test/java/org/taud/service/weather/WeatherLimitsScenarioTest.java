package org.taud.service.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.taud.hal.simulation.Fault;
import org.taud.service.config.ConfigReader;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;

/** Each limit of {@code docs/weather.md}, from just inside and just outside it. The test makes up every reading. */
class WeatherLimitsScenarioTest {
    private static final String MET = Configs.instrument("met", "paroscientific-met");
    private static final String SPARE = Configs.instrument("spare", "paroscientific-met");

    /** The size of a jump, and how fast the reference follows. */
    enum Quantity {
        PRESSURE(1, 0.3),
        TEMPERATURE(3, 1),
        HUMIDITY(20, 5);

        private final double jump;
        private final double ratePerMinute;

        Quantity(double jump, double ratePerMinute) {
            this.jump = jump;
            this.ratePerMinute = ratePerMinute;
        }
    }

    /** Pressure, temperature and humidity, as the sensor will send them. */
    private final double[] air = {910, 10, 40};

    private SimulatedStation station = silent(new SimulatedStation(MET), "met");

    private static SimulatedStation silent(SimulatedStation station, String... sensors) {
        station.tickMs = 1000;
        List.of(sensors).forEach(sensor -> station.fault(sensor, Fault.SILENCE));
        return station;
    }

    private void send(String sensor) {
        String line = String.format(
                Locale.ROOT, "$WIXDR,P,%.6f,B,DQ1,C,%.2f,C,T1,H,%.2f,P,T1\r\n", air[0] / 1000, air[1], air[2]);
        station.receive(sensor, line.replace("NaN", "-----"));
    }

    /** One reading a second. Returns {@code meteo} after the last. */
    private JsonNode read(int seconds) {
        for (int second = 0; second < seconds; second++) {
            send("met");
            station.run(1);
        }
        return station.newest("meteo");
    }

    private void change(Quantity quantity, double by) {
        air[quantity.ordinal()] += by;
    }

    private int suspectReadings() {
        int count = 0;
        while (count < 1000 && read(1).get("quality").asText().equals("suspect")) {
            count++;
        }
        return count;
    }

    private void withoutTheStuckCheck() {
        station = silent(new SimulatedStation(MET + "stuck_after_s = 86400\n"), "met");
    }

    /** The station is 1000 m above sea level, where 1010 - H/10.17 is 911.672 hPa. */
    @ParameterizedTest
    @CsvSource({
        "861.68,10,ok",
        "861.67,10,suspect",
        "961.67,10,ok",
        "961.68,10,suspect",
        "910,-40,ok",
        "910,-40.01,suspect",
        "910,40,ok",
        "910,40.01,suspect"
    })
    void theRangeIsTheIlrss(double pressureHpa, double temperatureC, String quality) {
        air[0] = pressureHpa;
        air[1] = temperatureC;

        assertQuality(read(1), quality, quality.equals("ok") ? "[]" : "out of range");
    }

    /** In the second between two readings, the reference moves a sixtieth of its rate. */
    @ParameterizedTest
    @EnumSource
    void aStepIsAJumpOnlyOverItsLimit(Quantity quantity) {
        read(1);
        change(quantity, quantity.jump);
        assertQuality(read(1), "ok", "[]");
        change(quantity, -quantity.jump);
        read(1);

        change(quantity, -1.02 * quantity.jump);
        assertQuality(read(1), "suspect", quantity.name().toLowerCase(Locale.ROOT) + " jumped");
    }

    @ParameterizedTest
    @EnumSource
    void theReferenceCatchesUpAtItsRate(Quantity quantity) {
        read(100);
        change(quantity, quantity.jump + quantity.ratePerMinute);

        assertThat(suspectReadings()).isBetween(59, 60);
    }

    @ParameterizedTest
    @CsvSource({"5,30", "100,100", "900,600"})
    void aNewLevelIsAcceptedOnceItHasLastedAsLongAsTheOld(int oldS, int suspectS) {
        withoutTheStuckCheck();
        read(oldS);
        change(Quantity.PRESSURE, 8);

        assertThat(suspectReadings()).isEqualTo(suspectS);
    }

    /** Returns the valid reading that follows it. */
    private JsonNode spike() {
        change(Quantity.PRESSURE, 5);
        read(1);
        change(Quantity.PRESSURE, -5);
        return read(1);
    }

    @ParameterizedTest
    @CsvSource({"599,suspect", "601,ok"})
    void theThirdSpikeInTenMinutesMakesASensorErratic(int firstToThirdS, String quality) {
        withoutTheStuckCheck();
        read(100);
        spike();
        read(98);
        assertQuality(spike(), "ok", "[]");
        read(firstToThirdS - 102);

        assertQuality(spike(), quality, quality.equals("ok") ? "[]" : "erratic");
    }

    /** The first reading is at 0 s. */
    @ParameterizedTest
    @CsvSource({"PRESSURE,TEMPERATURE,600", "TEMPERATURE,PRESSURE,3600"})
    void aValueIsStuckAfterTenMinutesOrAnHour(Quantity resting, Quantity moving, int limitS) {
        for (int second = 0; second < limitS; second += 100) {
            change(moving, 0.01);
            read(100);
        }

        assertQuality(read(1), "ok", "[]");
        assertQuality(read(1), "suspect", resting.name().toLowerCase(Locale.ROOT) + " is stuck");
    }

    @ParameterizedTest
    @CsvSource({"0.3,1,ok", "0.301,1,suspect", "0.5,60,suspect", "0.5,61,ok"})
    void barometersAreComparedOnReadingsAtMostAMinuteApart(double differenceHpa, int apartS, String quality) {
        String slow = "interval_s = 60\n";
        station = silent(
                new SimulatedStation("[meteo]\nstale_after_s = 600\n" + MET + slow + SPARE + slow), "met", "spare");
        send("spare");
        station.run(apartS);
        change(Quantity.PRESSURE, differenceHpa);

        assertQuality(read(1), quality, quality.equals("ok") ? "[]" : "differ");
    }

    /** At sea level, 0.3 hPa is the weight of 2.5 m of air. */
    @ParameterizedTest
    @CsvSource({"2.45,ok", "2.55,suspect"})
    void aWrongHeightShowsFromTwoAndAHalfMetresOn(double errorM, String quality) {
        String toml = "[station]\nname = 'test'\nlatitude_deg = 45\nlongitude_deg = 0\nheight_m = 0\n" + MET
                + "height_m = " + errorM + "\n" + SPARE;
        station = silent(new SimulatedStation(ConfigReader.parse("test", Path.of(""), toml)), "met", "spare");
        air[0] = 1013.25;
        air[1] = 15;
        send("spare");

        assertQuality(read(1), quality, quality.equals("ok") ? "[]" : "differ");
    }

    @ParameterizedTest
    @CsvSource({"22,met", "24,spare"})
    void aSensorIsReplacedAfterTwoMissedPollsAndThreeSeconds(int silentS, String inUse) {
        station = silent(new SimulatedStation(MET + "interval_s = 10\n" + SPARE), "met", "spare");
        send("met");
        for (int second = 0; second < silentS; second++) {
            send("spare");
            station.run(1);
        }

        assertThat(station.newest("meteo").get("instrument").asText()).isEqualTo(inUse);
    }

    @Test
    void theLastHumidityStandsInForThirtyMinutes() {
        withoutTheStuckCheck();
        read(1);
        air[2] = Double.NaN;

        assertQuality(read(1798), "suspect", "use its last one");
        assertQuality(read(2), "suspect", "assume 50 %");
    }

    @Test
    void aHectopascalIsSevenMillimetresAtTwentyDegrees() {
        station = silent(new SimulatedStation(MET + Configs.TELESCOPES), "met");
        double[] slantM = new double[2];
        for (int i = 0; i < slantM.length; i++) {
            station.point("laser", "{\"azimuth_deg\":0,\"elevation_deg\":20}");
            change(Quantity.PRESSURE, 1);
            read(1);
            slantM[i] = number(station.newest("telescope/laser/slant"), "slant_m");
        }

        assertThat(slantM[1] - slantM[0]).isCloseTo(0.007, within(0.00005));
    }
}
