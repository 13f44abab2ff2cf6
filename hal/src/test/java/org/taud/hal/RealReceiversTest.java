package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;
import org.taud.testing.Json;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/** What real receivers sent. */
class RealReceiversTest {
    private static Wire decode(String capture) throws IOException {
        return Wire.decodeReal(Model.GNSS, "gnss/" + capture);
    }

    private static Instant time(Fix fix) {
        return Instant.ofEpochMilli(fix.unixMs());
    }

    private static boolean isValid(Fix fix) {
        return fix.status == Fix.Status.VALID;
    }

    /** The position reports that gpsd made of a capture. */
    private static List<JsonNode> gpsdReports(String name) throws IOException {
        return Files.readAllLines(RealData.file("instruments/gnss/" + name + ".tpv.jsonl")).stream()
                .map(Json::parse)
                .toList();
    }

    /** gpsd reports an epoch several times as it learns more. Its last position for each is compared. */
    @ParameterizedTest
    @NeedsRealData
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
        var expected = new TreeMap<Instant, JsonNode>();
        for (JsonNode tpv : gpsdReports(name)) {
            if (tpv.has("time") && tpv.has("lat")) {
                // Until the LEA-4T has sent the leap seconds, gpsd assumes today's 18. taud uses the receiver's UTC.
                String time = tpv.get("time").asText().replace("2009-01-28T20:35:40", "2009-01-28T20:35:43");
                expected.put(Instant.parse(time), tpv);
            }
        }
        List<Fix> fixes = decode(name + ".log").all(Fix.class).stream()
                .filter(Fix::hasTime)
                .toList();

        assertThat(expected).isNotEmpty();
        expected.forEach((time, tpv) -> assertThat(fixes)
                .as("%s", time)
                .filteredOn(fix -> time(fix).equals(time))
                .singleElement()
                .satisfies(fix -> assertSameFix(fix, tpv)));
        // gpsd leaves some epochs out, but each valid fix must be near one that it has.
        assertThat(fixes)
                .filteredOn(RealReceiversTest::isValid)
                .allMatch(fix -> !expected.subMap(
                                time(fix).minusMillis(2999), time(fix).plusSeconds(3))
                        .isEmpty());
    }

    private static void assertSameFix(Fix fix, JsonNode tpv) {
        assertThat(fix.status).isEqualTo(Fix.Status.VALID);
        assertThat(fix.latitudeDeg).isCloseTo(number(tpv, "lat"), within(1e-9));
        assertThat(fix.longitudeDeg).isCloseTo(number(tpv, "lon"), within(1e-9));
        if (tpv.has("ecefx") && tpv.get("ecefx").asText().matches(".*\\.\\d{3,}")) {
            // From a high-precision receiver gpsd's height lacks the tenths of a millimetre, which its x, y and z have.
            assertThat(fix.heightM)
                    .isCloseTo(
                            Wgs84.heightM(number(tpv, "ecefx"), number(tpv, "ecefy"), number(tpv, "ecefz")),
                            within(2e-4));
        } else if (tpv.has("altHAE")) {
            assertThat(fix.heightM).isCloseTo(number(tpv, "altHAE"), within(2e-4));
        }
        if (tpv.has("leapseconds")) {
            assertThat(fix.leapSeconds).isEqualTo(tpv.get("leapseconds").asInt());
        }
    }

    @Test
    @NeedsRealData
    void readsWhatGpsdDoesNotDecodeOrDecodesDifferently() {
        assertAll(
                this::aColdStartGivesRejectionsAndNoPositionAtZero,
                this::aDateStaysAsSentAfterARollover,
                this::readsALeapSecondAndAReceiverWithoutChecksums,
                this::readsEverySawtoothOfAnM8t,
                this::readsAThunderbolt,
                this::aTrimbleThatLosesItsFixSaysSo,
                this::readsSeptentriosBlocks,
                () -> assertPulseLabels("septentrio-g5-pps.hex", 0, 2),
                () -> assertPulseLabels("ublox-f9t-timtp.hex", 1, 5),
                this::readsAMicroJltsLock);
    }

    private void aColdStartGivesRejectionsAndNoPositionAtZero() throws IOException {
        Wire wire = decode("gp-320fw-2019-04-07-coldboot.log");

        assertThat(wire.rejections).anyMatch(why -> why.contains("wrong checksum"));
        assertThat(wire.all(Fix.class))
                .filteredOn(fix -> !Double.isNaN(fix.latitudeDeg))
                .hasSize(2)
                .allMatch(fix -> fix.latitudeDeg > 48);
    }

    private void aDateStaysAsSentAfterARollover() throws IOException {
        assertThat(decode("april6_2019.log").all(Fix.class))
                .extracting(RealReceiversTest::time)
                .contains(Instant.parse("1999-08-22T00:02:31.420Z"));
    }

    private void readsALeapSecondAndAReceiverWithoutChecksums() throws IOException {
        assertThat(decode("garmin-25lp-leap-1998.nmea").all(Fix.class))
                .singleElement()
                .matches(fix -> fix.epochDay == LocalDate.of(1998, 12, 31).toEpochDay() && fix.msOfDay == 86_400_000);
        assertThat(decode("hp58534a.log").all(Fix.class))
                .extracting(fix -> time(fix).toString())
                .containsExactly("2010-10-25T22:24:49Z", "2010-10-25T22:24:50Z");
    }

    private void readsEverySawtoothOfAnM8t() throws IOException {
        List<Sawtooth> pulses = decode("u-blox-m8t-time.log").all(Sawtooth.class);

        assertThat(pulses).hasSize(152).allMatch(pulse -> Math.abs(pulse.earlyPs) < 10_500);
        assertThat(Instant.ofEpochMilli(pulses.get(0).unixMs)).isEqualTo("2021-02-23T18:04:30Z");
        assertThat(pulses.get(0).earlyPs).isEqualTo(-4331);
    }

    private void readsAThunderbolt() throws IOException {
        Wire wire = decode("thunderbolt.tsip");
        List<Fix> fixes = wire.all(Fix.class).stream().filter(Fix::hasTime).toList();

        assertThat(wire.acceptedFrames).isEqualTo(211);
        assertThat(wire.rejections).isEmpty();
        assertThat(fixes).hasSize(105).allMatch(fix -> isValid(fix) && fix.leapSeconds == 16);
        assertThat(time(fixes.get(0))).isEqualTo("2015-06-20T00:32:16Z");
        assertThat(time(fixes.get(104))).isEqualTo("2015-06-20T00:34:00Z");
    }

    /** While the receiver has no satellites, gpsd gives its stored position as dead reckoning. */
    private void aTrimbleThatLosesItsFixSaysSo() throws IOException {
        Map<Instant, Fix> fixes = decode("trimble-smtx-dr.log").all(Fix.class).stream()
                .collect(Collectors.toMap(RealReceiversTest::time, fix -> fix));

        assertThat(fixes).hasSize(38);
        for (JsonNode tpv : gpsdReports("trimble-smtx-dr")) {
            Fix fix = fixes.get(Instant.parse(tpv.get("time").asText()));
            assertThat(isValid(fix)).isEqualTo(tpv.get("status").asInt() == 7);
            if (isValid(fix)) {
                assertThat(fix.longitudeDeg).isCloseTo(number(tpv, "lon"), within(1e-9));
            }
        }
    }

    private void readsSeptentriosBlocks() throws IOException {
        List<Fix> fixes = decode("septentrio-x5-pvt.sbf").all(Fix.class);
        Fix first = fixes.get(0);
        var site = new Site(first.latitudeDeg, first.longitudeDeg, first.heightM);

        assertThat(fixes).hasSize(58).allMatch(RealReceiversTest::isValid);
        assertThat(new double[] {site.xM(), site.yM(), site.zM()})
                .containsExactly(new double[] {3803640.7363, -148798.1178, 5100638.0720}, within(2e-4));
        assertThat(time(first)).isEqualTo("2025-05-20T12:38:05Z");
        assertThat(first.satellites).isEqualTo(15);
        assertThat(decode("septentrio-x5-time.sbf").all(Sawtooth.class)).anySatisfy(pulse -> {
            assertThat(Instant.ofEpochMilli(pulse.unixMs)).isEqualTo("2025-05-23T14:11:00Z");
            assertThat(pulse.earlyPs).isCloseTo(-5406, within(0.5));
        });
        assertThat(decode("septentrio-mixed.sbf").all(Fix.class))
                .extracting(fix -> Math.round(fix.latitudeDeg))
                .containsExactly(32L, 32L, 53L);
    }

    /** A capture with arrival times shows whether a message is of the pulse that has gone, or of the next. */
    private static void assertPulseLabels(String capture, int aheadOfArrivalS, int labelled) throws IOException {
        assertThat(decode(capture).all(Sawtooth.class))
                .filteredOn(pulse -> pulse.unixMs != Sawtooth.UNKNOWN_TIME)
                .hasSizeGreaterThanOrEqualTo(labelled)
                .allSatisfy(pulse ->
                        assertThat(pulse.unixMs / 1000).isEqualTo(pulse.arrivalNs / 1_000_000_000 + aheadOfArrivalS));
    }

    private void readsAMicroJltsLock() throws IOException {
        assertThat(Wire.decodeReal(Model.SCPI_GPSDO, "gnss/jl-micro-jlt.log").all(Telemetry.class))
                .isNotEmpty()
                .allMatch(telemetry -> telemetry.lock == Telemetry.Lock.LOCKED);
    }
}
