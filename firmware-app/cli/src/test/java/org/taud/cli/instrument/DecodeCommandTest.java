package org.taud.cli.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Json;

/** The flags, the output and the messages of {@code decode}. The decoders themselves are tested in their modules. */
class DecodeCommandTest {
    private static final String MET = "$WIXDR,P,.897316,B,DQ1,C,12.48,C,T1,H,63.7,P,T1\r\n";

    @TempDir
    Path folder;

    private Command decode(String model, String capture, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("capture"), capture);
        return Command.run(Stream.concat(Stream.of("decode", "--model", model, file), Stream.of(flags))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            paroscientific-met|$WIXDR,P,.897316,B,DQ1,C,12.48,C,T1,H,63.7,P,T1|"type":"meteo","pressure_hpa":897.316,"temperature_c":12.48,"humidity_pct":63.7}
            paroscientific-met|$WIXDR,P,.897316,B,DQ1,C,-----,C,T1,H,-----,P,T1|"pressure_hpa":897.316,"temperature_c":null,"humidity_pct":null}
            gnss|$GPRMC,235960,A,4800.0,N,01130.0,W,0,0,311216,,,A|"type":"fix","time":"2016-12-31T23:59:60.000Z","valid":true,"latitude_deg":48,"longitude_deg":-11.5,
            linux-pps|1700000000.999999000#7|"type":"pulse","time":"2023-11-14T22:13:21.000Z","offset_ns":-1000,"sequence":7}
            ticc|98765432.000000000001 chA|"type":"pulse","channel":"A","timestamp_s":98765432.000000000001}
            sr620|-2.76846E-7|"type":"interval","interval_ns":-276.846}
            hp-5313x|10,000,000.001,234 Hz|"type":"frequency","frequency_hz":10000000.001234}
            scpi-gpsdo|26-03-01 1000 60000 -3.25 1.0E-12 12 9 6 0x0|"type":"oscillator","locked":true,
            field-system|2016.010.08:00:18.25/wx/$$$$,912.4,58|"pressure_hpa":912.4,"temperature_c":null,"humidity_pct":58,"time":"2016-01-10T08:00:18.250Z"}
            field-system|2016.010.08:00:14.00/gps-fmout/+2.71828E-005|"interval_ns":27182.8,"start":"reference","offset_ns":-27182.8}
            field-system|2016.010.08:00:15.00/fmout-gps/+9.99999E-01|"interval_ns":999999000,"start":"oscillator","offset_ns":-1000}
            """)
    void printsEachTypeOfReading(String model, String line, String fields) throws IOException {
        Command run = decode(model, line + "\r\n");

        assertThat(run.out()).hasLineCount(1).contains(fields);
        assertThat(run.err()).contains("1 frames accepted, 0 rejected");
        assertThat(run.exit()).isZero();
    }

    @Test
    void readsRinexAndGivesItsTimeInUtc() throws IOException {
        assertThat(decode("rinex-meteo", """
                     3.05           METEOROLOGICAL DATA                     RINEX VERSION / TYPE
                     3    PR    TD    HR                                    # / TYPES OF OBSERV
                                                                            END OF HEADER
                 2024 05 17 00 01 00 1002.3   14.1 -999.9
                """).out())
                .contains("1002.3,\"temperature_c\":14.1,\"humidity_pct\":null,\"time\":\"2024-05-17T00:00:42.000Z\"");
    }

    /** The frame is a u-blox TIM-TP with a quantisation error of -500 ps. */
    @Test
    void aRecordingGivesEachLineItsArrival() throws IOException {
        Command run = decode("gnss", """
                # taud recording, format 1
                2026-03-01T12:00:00.000000Z opened
                2026-03-01T12:00:00.125000Z b5620d01100000000000000000000cfeffff00000000267e
                """);

        assertThat(run.records("pulse"))
                .singleElement()
                .matches(Json.has("sawtooth_ns", "-0.5"))
                .matches(Json.has("arrival", "2026-03-01T12:00:00.125Z"));
    }

    @Test
    void anOptionReachesTheDriver() throws IOException {
        assertThat(decode("hp-5313x", "0,104.3 us\r\n", "--option", "decimal_comma=true")
                        .out())
                .contains("\"interval_ns\":104.3}");
    }

    @ParameterizedTest
    @CsvSource({"1999-01-01,1999-08-22", "2019-01-01,2019-04-07", "2019-04-08,2038-11-21"})
    void anEarlierDateIsMovedOnBy1024WeeksUntilItIsNot(String notBefore, String date) throws IOException {
        String sentence = "$GPRMC,120000,A,4800.0,N,01130.0,W,0,0,220899,,,A\r\n";

        assertThat(decode("gnss", sentence).out()).contains("1999-08-22T12:00:00.000Z");
        assertThat(decode("gnss", sentence, "--not-before", notBefore).out()).contains(date + "T12:00:00.000Z");
    }

    @Test
    void theFirstTenDamagedFramesAreNamedAndAllAreCounted() throws IOException {
        Command run = decode("paroscientific-met", "not data\r\n".repeat(12) + MET);

        assertThat(run.exit()).isZero();
        assertThat(run.err()).hasLineCount(11).contains("byte 0: ", "byte 90: ", "1 frames accepted, 12 rejected");
    }

    @Test
    void aValidFrameWithoutValuesIsNoFailure() throws IOException {
        Command run = decode("nmea-meteo", "$IIXDR,C,,C,AIR,P,,B,BARO\r\n");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ticc,no frame of ticc found; are the model and the baud rate right?",
        "field-system,no frame of field-system found",
        "rinex-meteo,not a RINEX meteo file"
    })
    void aCaptureWithoutAValidFrameIsAFailure(String model, String message) throws IOException {
        Command run = decode(model, MET);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }
}
