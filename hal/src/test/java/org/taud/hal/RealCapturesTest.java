package org.taud.hal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.taud.hal.reading.Frequency;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Timestamp;
import org.taud.hal.reading.Weather;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/** What real meteo sensors and counters sent. The expected values are picked from the captures by regular expressions. */
class RealCapturesTest {
    private static List<String> matches(String capture, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(RealData.file("instruments/" + capture), ISO_8859_1))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static Wire assertGivesEveryPressure(Model model, String capture, String pattern, int rejected)
            throws IOException {
        Wire wire = Wire.decodeReal(model, capture);

        assertThat(wire.all(Weather.class))
                .as(capture)
                .isNotEmpty()
                .zipSatisfy(
                        matches(capture, pattern),
                        (weather, sent) ->
                                assertThat(weather.pressureHpa).isCloseTo(Double.parseDouble(sent), within(1e-9)));
        assertThat(wire.rejections).as(capture).hasSize(rejected);
        return wire;
    }

    @Test
    @NeedsRealData
    void readsMeteoSensors() throws IOException {
        assertGivesEveryPressure(Model.VAISALA_WXT, "meteo/wxt520-crc.txt", "Pa=([\\d.]+)H", 0);
        assertGivesEveryPressure(Model.VAISALA_WXT, "meteo/wxt536-crc.txt", "Pa=([\\d.]+)H", 0);
        assertGivesEveryPressure(Model.VAISALA_WXT, "meteo/wxt536-auto.txt", "Pa=([\\d.]+)H", 1);
        Wire digiquartz = assertGivesEveryPressure(
                Model.PAROSCIENTIFIC_BAROMETER, "meteo/paroscientific-digiquartz.txt", "\\*0001(\\S+)", 0);
        assertThat(digiquartz.readings).hasSize(595);

        assertThat(Wire.decodeReal(Model.PAROSCIENTIFIC_MET, "meteo/paroscientific-met-p9.txt")
                        .all(Weather.class))
                .extracting(
                        met4 -> Math.round(met4.pressureHpa * 1e6), met4 -> met4.temperatureC, met4 -> met4.humidityPct)
                .containsExactly(tuple(884_255_000L, 20.56, 96.9), tuple(888_007_000L, Double.NaN, Double.NaN));

        Wire emptyValues = Wire.decodeReal(Model.NMEA_METEO, "meteo/xdr-empty-values.nmea");
        assertThat(emptyValues.readings).isEmpty();
        assertThat(emptyValues.rejections).isEmpty();
        assertThat(emptyValues.acceptedFrames).isEqualTo(148);
    }

    @Test
    @NeedsRealData
    void readsCountersToThePicosecond() throws IOException {
        String intervals = "counters/53230a-gps-vs-maser.txt";
        for (Model model : List.of(Model.HP_5313X, Model.SR620)) {
            assertThat(Wire.decodeReal(model, intervals).all(Interval.class))
                    .zipSatisfy(
                            matches(intervals, "(\\S+)"),
                            (interval, sent) -> assertThat((double) interval.picoseconds)
                                    .isCloseTo(1e12 * Double.parseDouble(sent), within(0.51)));
        }

        String frequencies = "counters/53230a-ocxo-frequency.txt";
        assertThat(Wire.decodeReal(Model.HP_5313X, frequencies).all(Frequency.class))
                .zipSatisfy(
                        matches(frequencies, "(\\S+)"),
                        (frequency, sent) ->
                                assertThat(frequency.hertz).isCloseTo(Double.parseDouble(sent), within(2e-9)));

        String timestamps = "counters/ticc-debug-loopback.txt";
        assertThat(Wire.decodeReal(Model.TICC, timestamps).all(Timestamp.class))
                .extracting(stamp -> String.format(Locale.ROOT, "%d.%012d", stamp.seconds, stamp.picoseconds))
                .hasSize(1000)
                .isEqualTo(matches(timestamps, "(\\S+) ch"));
    }

    @Test
    @NeedsRealData
    void malformedBytesAndThoseOfAnotherModelGiveNoFrame() {
        assertAll(List.of(
                        Map.entry(Model.PAROSCIENTIFIC_MET, "meteo/xdr-malformed.nmea"),
                        Map.entry(Model.PAROSCIENTIFIC_MET, "meteo/wxt536-auto.txt"),
                        Map.entry(Model.GNSS, "meteo/wxt520-crc.txt"),
                        Map.entry(Model.NMEA_METEO, "meteo/xdr-malformed.nmea"),
                        Map.entry(Model.VAISALA_PTU, "meteo/wxt536-auto.txt"),
                        Map.entry(Model.VAISALA_WXT, "meteo/paroscientific-digiquartz.txt"),
                        Map.entry(Model.HP_5313X, "counters/ticc-debug-loopback.txt"),
                        Map.entry(Model.SR620, "counters/53230a-ocxo-frequency.txt"),
                        Map.entry(Model.TICC, "gnss/mt3339.log"))
                .stream()
                .map(pair -> () -> {
                    Wire wire = Wire.decodeReal(pair.getKey(), pair.getValue());
                    assertThat(wire.readings).as("%s", pair).isEmpty();
                    assertThat(wire.acceptedFrames).as("%s", pair).isZero();
                }));
    }
}
