package org.taud.hal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Sawtooth;

class GnssDriverTest {
    private static final String PLACE = "4800.0,N,01130.0,W";

    private static String nmea(String... bodies) {
        return Arrays.stream(bodies)
                .map(body -> "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b)))
                .collect(Collectors.joining());
    }

    private static String ubx(int classAndId, ByteBuffer payload) {
        String body = "" + (char) (classAndId >> 8) + (char) (classAndId & 255) + (char) payload.capacity() + '\0'
                + new String(payload.array(), ISO_8859_1);
        int a = 0;
        int b = 0;
        for (char c : body.toCharArray()) {
            a = (a + c) % 256;
            b = (b + a) % 256;
        }
        return "\u00b5b" + body + (char) a + (char) b;
    }

    private static ByteBuffer payload(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String rmc(String time, String date) {
        return "GPRMC," + time + ",A," + PLACE + ",0,0," + date + ",,,A";
    }

    private static String gga(String time, int quality) {
        return "GPGGA," + time + "," + PLACE + "," + quality + ",07,1.0,500.0,M,47.5,M,,";
    }

    @Test
    void joinsAnEpochAndCarriesTheDateOverALeapSecondAndMidnight() {
        var wire = Wire.decode(
                Model.GNSS, nmea(gga("235959", 1), rmc("235959", "311216"), gga("235960", 1), gga("000000", 1)));
        int newYearsEve = (int) LocalDate.of(2016, 12, 31).toEpochDay();

        assertThat(wire.all(Fix.class))
                .extracting(fix -> fix.epochDay)
                .containsExactly(newYearsEve, newYearsEve, newYearsEve + 1);
        assertThat(wire.all(Fix.class)).extracting(fix -> fix.msOfDay).containsExactly(86_399_000, 86_400_000, 0);
        assertThat(wire.all(Fix.class))
                .allSatisfy(fix -> assertThat(List.of(fix.latitudeDeg, fix.longitudeDeg, fix.heightM))
                        .containsExactly(48.0, -11.5, 547.5));
    }

    @Test
    void anInvalidFixHasNoPosition() {
        Fix fix = Wire.decode(Model.GNSS, nmea(rmc("120000", "010125"), gga("120000", 0)))
                .last(Fix.class);

        assertThat(fix.status).isEqualTo(Fix.Status.INVALID);
        assertThat(fix.latitudeDeg).isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPRMC,250000,A,4800.0,N,01130.0,W,0,0,010125,,,A",
                "GPRMC,120000,A,4861.0,N,01130.0,W,0,0,010125,,,A",
                "GPRMC,120000,A,4800.0,,01130.0,W,0,0,010125,,,A",
                "GPRMC,120060,A,4800.0,N,01130.0,W,0,0,010125,,,A",
                "GPRMC,120000,A,4800.0,N,4,02.3"
            })
    void aRightChecksumDoesNotExcuseWrongFields(String body) {
        var wire = Wire.decode(Model.GNSS, nmea(body));

        assertThat(wire.readings).isEmpty();
        assertThat(wire.rejections).containsExactly("malformed fields at 0");
    }

    @Test
    void readsASawtoothForTheNextPulse() {
        byte[] timTp = HexFormat.of().parseHex("b5620d011000108d471b0000000042f5ffff6b090a00d04e");
        String timeGps = ubx(0x0120, payload(16).put(10, (byte) 18).put(11, (byte) 4));
        var wire = Wire.decode(Model.GNSS, timeGps + new String(timTp, ISO_8859_1));

        assertThat(wire.last(Sawtooth.class).earlyPs).isEqualTo(-2750);
        assertThat(Instant.ofEpochMilli(wire.last(Sawtooth.class).unixMs)).isEqualTo("2026-03-27T07:07:36Z");
    }

    @Test
    void aWildOrDisownedSawtoothIsUnknown() {
        var wire = Wire.decode(
                Model.GNSS,
                ubx(0x0d01, payload(16).putInt(8, Integer.MIN_VALUE))
                        + ubx(0x0d01, payload(16).putInt(8, 100).put(14, (byte) 0x10)));

        assertThat(wire.all(Sawtooth.class)).hasSize(2).allMatch(sawtooth -> Double.isNaN(sawtooth.earlyPs));
    }

    @Test
    void turnsLocalVelocityIntoEarthFixed() {
        ByteBuffer pvt = payload(92).put(20, (byte) 3).put(21, (byte) 1).putInt(24, 900_000_000);
        pvt.putInt(48, 7_000_000).putInt(52, 2_000_000).putInt(56, 30_000);
        Fix fix = Wire.decode(Model.GNSS, ubx(0x0107, pvt)).last(Fix.class);

        assertThat(new double[] {fix.vxMPerS, fix.vyMPerS, fix.vzMPerS})
                .containsExactly(new double[] {-2000, -30, 7000}, within(1e-9));
    }

    @Test
    void aFalseHeaderHoldsNothingBackOnceTheLineFallsSilent() {
        var wire = new Wire(Model.GNSS)
                .hear(("\u00b5b\u0002\u0015\u0000\u001f" + nmea(rmc("120000", "010125"))).getBytes(ISO_8859_1));
        wire.driver.tick(600_000_000);

        assertThat(wire.last(Fix.class).status).isEqualTo(Fix.Status.VALID);
        assertThat(wire.rejections).containsExactly("the frame is cut short at 0");
    }
}
