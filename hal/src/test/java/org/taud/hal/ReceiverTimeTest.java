package org.taud.hal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.simulation.Fault;
import org.taud.models.time.Utc;

/** Which pulse a message labels, and what its label is worth. */
class ReceiverTimeTest {
    private static String bytes(String hex) {
        return new String(HexFormat.of().parseHex(hex.replace(" ", "")), ISO_8859_1);
    }

    private static List<String> labels(Wire wire) {
        return wire.all(Fix.class).stream()
                .map(fix -> fix.hasTime()
                        ? new Utc(fix.epochDay + Utc.UNIX_EPOCH_MJD, fix.msOfDay * 1_000_000L).toString()
                        : "unknown")
                .toList();
    }

    /** 8F-AB in week 1930, whose second 17 was the leap second of 2016. */
    private static String timing(int tow, int leapSeconds, int flags, String label) {
        var time = LocalDateTime.parse(label);
        ByteBuffer packet = ByteBuffer.allocate(18)
                .putShort((short) 0x8fab)
                .putInt(tow)
                .putShort((short) 1930)
                .putShort((short) leapSeconds);
        IntStream.of(
                        flags,
                        time.getSecond(),
                        time.getMinute(),
                        time.getHour(),
                        time.getDayOfMonth(),
                        time.getMonthValue())
                .forEach(part -> packet.put((byte) part));
        return "\u0010"
                + new String(packet.putShort((short) time.getYear()).array(), ISO_8859_1)
                        .replace("\u0010", "\u0010\u0010")
                + "\u0010\u0003";
    }

    @ParameterizedTest
    @ValueSource(strings = {"235960,311216", "235959,311216", "000000,010117"})
    void aLeapSecondIsCalledSoHoweverTheReceiverLabelsIt(String leap) {
        String stream = Stream.of("235958,311216", "235959,311216", leap, "000000,010117", "000001,010117")
                .map(label ->
                        NmeaChecksum.sentence("GPRMC," + label.replace(",", ",A,4800.0,N,01130.0,W,0,0,") + ",,,A")
                                + NmeaChecksum.sentence("GPGGA," + label.substring(0, 6)
                                        + ",4800.0,N,01130.0,W,1,07,1.0,500.0,M,47.5,M,,"))
                .collect(Collectors.joining());

        assertThat(labels(Wire.decode(Model.GNSS, stream)))
                .containsExactly(
                        "2016-12-31T23:59:58Z",
                        "2016-12-31T23:59:59Z",
                        "2016-12-31T23:59:60Z",
                        "2017-01-01T00:00:00Z",
                        "2017-01-01T00:00:01Z");
    }

    @Test
    void soItIsFromATrimbleInUtcOrInGpsTime() {
        String inUtc = timing(15, 17, 3, "2016-12-31T23:59:58")
                + timing(16, 17, 3, "2016-12-31T23:59:59")
                + timing(17, 17, 3, "2016-12-31T23:59:59")
                + timing(18, 18, 3, "2017-01-01T00:00:00");
        String inGps = IntStream.rangeClosed(15, 18)
                .mapToObj(tow -> timing(tow, tow < 18 ? 17 : 18, 0, "2017-01-01T00:00:" + tow))
                .collect(Collectors.joining());

        for (String stream : List.of(inUtc, inGps)) {
            assertThat(labels(Wire.decode(Model.GNSS, stream)))
                    .containsExactly(
                            "2016-12-31T23:59:58Z",
                            "2016-12-31T23:59:59Z",
                            "2016-12-31T23:59:60Z",
                            "2017-01-01T00:00:00Z");
        }
    }

    @Test
    void readsATrimblesTimeAndNoticesADamagedDigit() {
        String packet = "10 8F AB 00 07 FE B0 07 39 00 10 10 03 10 10 20 01 14 06 07 DF 10 03";

        assertThat(labels(Wire.decode(Model.GNSS, bytes(packet)))).containsExactly("2015-06-20T01:32:16Z");
        assertThat(Wire.decode(Model.GNSS, bytes(packet.replace("20", "21"))).rejections)
                .containsExactly("its week and its date disagree at 0");
        assertThat(Wire.decode(Model.GNSS, bytes(packet.replace("20 ", ""))).rejections)
                .startsWith("impossible length at 0");
    }

    @Test
    void aSeptentriosPositiveOffsetIsALatePulseThatHasGone() {
        Sawtooth pulse = Wire.decode(Model.GNSS, bytes("2440c99d17171400f01d021d3f09000100005040"))
                .last(Sawtooth.class);

        assertThat(pulse.earlyPs).isCloseTo(-3250, within(0.01));
        assertThat(pulse.isOfLastPulse).isTrue();
        assertThat(Instant.ofEpochMilli(pulse.unixMs)).isEqualTo("2025-05-23T15:11:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2440 0000 1717 0000",
                "2440 0000 1717 fcff",
                "2440 0000 0101 0010",
                "b562 0215 ffff",
                "10 8fac 0000"
            })
    void aFalseHeaderCostsNoFrame(String header) {
        Wire wire = Wire.decode(Model.GNSS, bytes(header + "244042941a171800f01d021d3f091905170f0b0012070000"));

        assertThat(labels(wire)).containsExactly("2025-05-23T15:11:00Z");
        assertThat(wire.rejections).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ubx", "tsip", "sbf"})
    void afterAColdStartThereIsNoTimeUntilUtcIsKnown(String protocol) throws IOException {
        Wire wire = new Dialogue(new Dialogue.Kind(Model.GNSS, Map.of("protocol", protocol)), null)
                .run(2)
                .fault(Fault.RESET)
                .run(20)
                .wire;

        assertThat(wire.all(Fix.class))
                .hasSize(22)
                .filteredOn(Fix::hasTime)
                .hasSize(6)
                .allMatch(fix -> fix.unixMs() / 1000 == Dialogue.START_S + fix.arrivalNs / 1_000_000_000
                        && fix.leapSeconds == 18);
        assertThat(wire.all(Fix.class).get(10))
                .matches(fix -> fix.status == Fix.Status.VALID && fix.lacksUtc && fix.leapSeconds == Fix.UNKNOWN);
    }
}
