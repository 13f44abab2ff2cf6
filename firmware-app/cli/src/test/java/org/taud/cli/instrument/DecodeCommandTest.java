package org.taud.cli.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.models.geodesy.Wgs84;
import org.taud.testing.Json;
import org.taud.testing.RealData;

class DecodeCommandTest {
    private static Command decode(String model, String capture) {
        return Command.run("decode", "--model", model, RealData.file("instruments/" + capture));
    }

    /** gpsd reports an epoch several times as it learns more. Its last position for each is compared. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "april6_2019",
                "furuno_gl_ga",
                "gp-320fw-2019-04-06-overflow",
                "gp-320fw-2019-04-07-coldboot",
                "jl-micro-jlt",
                "meinberg-gps164",
                "mt3339",
                "polarx2",
                "trimble-smt-360",
                "u-blox-m8t-time",
                "ublox-lea-4t",
                "ublox-lea-m8f",
                "ublox-zed-f9p-hp",
                "ublox-zed-f9t-ubx_nmea_l5"
            })
    void agreesWithGpsd(String name) throws IOException {
        var expected = new TreeMap<String, JsonNode>();
        for (String line : Files.readAllLines(RealData.file("instruments/gnss/" + name + ".tpv.jsonl"))) {
            JsonNode tpv = Json.parse(line);
            if (tpv.has("time") && tpv.has("lat")) {
                // Until the LEA-4T has told it, gpsd assumes today's 18 leap seconds. The receiver's own UTC is used
                // here.
                expected.put(tpv.get("time").asText().replace("2009-01-28T20:35:40", "2009-01-28T20:35:43"), tpv);
            }
        }
        List<JsonNode> fixes = decode("gnss", "gnss/" + name + ".log").records("fix");

        assertThat(expected).isNotEmpty();
        expected.forEach((time, tpv) -> assertThat(fixes)
                .as(time)
                .filteredOn(Json.has("time", time))
                .singleElement()
                .satisfies(fix -> assertSameFix(fix, tpv)));
        // gpsd leaves some epochs out. None of ours may be far from all of its.
        assertThat(fixes)
                .filteredOn(Json.has("valid", "true"))
                .filteredOn(fix -> fix.hasNonNull("time"))
                .allMatch(fix -> expected.keySet().stream()
                        .anyMatch(time -> Duration.between(
                                                Instant.parse(time),
                                                Instant.parse(fix.get("time").asText()))
                                        .abs()
                                        .toSeconds()
                                <= 2));
    }

    private static void assertSameFix(JsonNode fix, JsonNode tpv) {
        assertThat(fix.get("valid").asBoolean()).isTrue();
        assertThat(number(fix, "latitude_deg")).isCloseTo(number(tpv, "lat"), within(1e-9));
        assertThat(number(fix, "longitude_deg")).isCloseTo(number(tpv, "lon"), within(1e-9));
        if (tpv.has("ecefx") && tpv.get("ecefx").asText().matches(".*\\.\\d{3,}")) {
            // From a high-precision receiver gpsd's height lacks the tenths of a millimetre, which its x, y and z have.
            assertThat(number(fix, "height_m"))
                    .isCloseTo(
                            Wgs84.heightM(number(tpv, "ecefx"), number(tpv, "ecefy"), number(tpv, "ecefz")),
                            within(2e-4));
        } else if (tpv.has("altHAE")) {
            assertThat(number(fix, "height_m")).isCloseTo(number(tpv, "altHAE"), within(2e-4));
        }
        if (tpv.has("leapseconds")) {
            assertThat(number(fix, "leap_seconds")).isEqualTo(number(tpv, "leapseconds"));
        }
    }

    @Test
    void aColdStartGivesRejectionsAndNoPositionAtNoughtNought() {
        Command command = decode("gnss", "gnss/gp-320fw-2019-04-07-coldboot.log");

        assertThat(command.exit()).isZero();
        assertThat(command.err()).contains("wrong checksum");
        assertThat(command.records("fix"))
                .filteredOn(fix -> fix.hasNonNull("latitude_deg"))
                .hasSize(2)
                .allMatch(fix -> number(fix, "latitude_deg") > 48);
    }

    @Test
    void datesStayAsSentUnlessAskedOtherwise() {
        Path capture = RealData.file("instruments/gnss/april6_2019.log");

        assertThat(Command.run("decode", "--model", "gnss", capture).out()).contains("1999-08-22T00:02:31.420Z");
        assertThat(Command.run("decode", "--model", "gnss", "--not-before", "2019-01-01", capture)
                        .out())
                .contains("2019-04-07T00:02:31.420Z");
    }

    @Test
    void readsALeapSecondAndAReceiverWithoutChecksums() {
        assertThat(decode("gnss", "gnss/garmin-25lp-leap-1998.nmea").records("fix"))
                .singleElement()
                .matches(Json.has("time", "1998-12-31T23:59:60.000Z"));
        assertThat(decode("gnss", "gnss/hp58534a.log").records("fix"))
                .extracting(fix -> fix.get("time").asText())
                .containsExactly("2010-10-25T22:24:49.000Z", "2010-10-25T22:24:50.000Z");
    }

    @Test
    void readsEverySawtoothOfTheM8t() {
        List<JsonNode> pulses = decode("gnss", "gnss/u-blox-m8t-time.log").records("pulse");

        assertThat(pulses).hasSize(152).allMatch(pulse -> Math.abs(number(pulse, "sawtooth_ns")) < 10.5);
        assertThatObject(pulses.get(0))
                .matches(Json.has("time", "2021-02-23T18:04:30.000Z"))
                .matches(Json.has("sawtooth_ns", "-4.331"));
    }

    @Test
    void readsTheRealMet4Replies() {
        assertThat(decode("paroscientific-met", "meteo/paroscientific-met-p9.txt")
                        .out())
                .isEqualTo("""
                {"type":"meteo","pressure_hpa":884.255,"temperature_c":20.56,"humidity_pct":96.9}
                {"type":"meteo","pressure_hpa":888.007,"temperature_c":null,"humidity_pct":null}
                """);
    }

    @Test
    void keepsEveryPicosecondOfARealTicc() throws IOException {
        List<String> sent = Files.readAllLines(RealData.file("instruments/counters/ticc-debug-loopback.txt")).stream()
                .map(line -> line.split(" ")[7])
                .toList();

        assertThat(decode("ticc", "counters/ticc-debug-loopback.txt")
                        .out()
                        .lines()
                        .map(line -> line.replaceAll(".*:|}", "")))
                .hasSize(1000)
                .containsExactlyElementsOf(sent);
    }

    @ParameterizedTest
    @CsvSource({
        "paroscientific-met,meteo/xdr-malformed.nmea",
        "paroscientific-met,meteo/wxt536-auto.txt",
        "gnss,meteo/wxt520-crc.txt",
        "nmea-meteo,meteo/xdr-malformed.nmea",
        "vaisala-ptu,meteo/wxt536-auto.txt",
        "vaisala-wxt,meteo/paroscientific-digiquartz.txt",
        "hp-5313x,counters/ticc-debug-loopback.txt",
        "sr620,counters/53230a-ocxo-frequency.txt",
        "field-system,rinex/gode0030.96m",
        "rinex-meteo,fieldsystem/r1721ma.log",
        "ticc,gnss/mt3339.log"
    })
    void anotherModelsBytesGiveNoValue(String model, String capture) {
        Command command = decode(model, capture);

        assertThat(command.out()).isEmpty();
        assertThat(command.exit()).isEqualTo(1);
    }
}
