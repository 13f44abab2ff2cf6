package org.taud.formats.archive;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.BadInputException;
import org.taud.formats.rinex.MeteoReader;
import org.taud.models.time.Utc;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/** Logs of the Field System, and RINEX meteorological files. */
class ArchiveReadersTest {
    /** The ways in which stations write these lines, and then lines that must be refused. */
    private static final String LOG = """
            2016.010.08:00:14.00/gps-fmout/+2.71828E-005
            2016.010.08:00:15.00/fmout-gps/S        +9.99999E-01
            2016.010.08:00:16.00#gps-f#/gps-fmout/1.5e-6
            2016.010.08:00:17.00:wx/1,1000,1
            2016.010.08:00:18.25#wx#/WX/ 7.25,1003.6, 58,3.1,NNE
            2016.366.23:59:60.57/wx/$$$$,912.4,101.0 at 16:00:00
            2015.366.08:03:25.57/wx/12.6,912.4,71.3
            2016.010.08:03:25.57/wx/0.0,0.0,0.0
            2016.010.08:03:25.57/wx/12.6,912.4,7""";

    private static final String RINEX = """
                 3.05           METEOROLOGICAL DATA                     RINEX VERSION / TYPE
                10    TD    PR    WS    WD    RI    HI    ZW    ZD    ZT# / TYPES OF OBSERV
                      HR                                                # / TYPES OF OBSERV
                                                                        END OF HEADER
             2024 05 17 00 01 00        1002.3    1.0    2.0    0.0    0.0  100.0 2300.0
                 2400.0   54.2
             2024 05 17 00 02 00   14.1 -999.9    1.0    2.0    0.0    0.0  100.0 2300.0
                 2400.0
             2024 05 17 00 03 00   14.1 100
            """.stripTrailing();

    private record Weather(String utc, double pressureHpa, double temperatureC, double humidityPct) {}

    private record Interval(double seconds, boolean startsAtReceiver) {}

    private static final class Contents implements ArchiveSink {
        private final List<Weather> weather = new ArrayList<>();
        private final List<Interval> intervals = new ArrayList<>();
        private final List<String> rejections = new ArrayList<>();

        @Override
        public void weather(Utc time, double pressureHpa, double temperatureC, double humidityPct) {
            weather.add(new Weather(time.toString(), pressureHpa, temperatureC, humidityPct));
        }

        @Override
        public void interval(Utc time, double seconds, boolean startsAtReceiver) {
            intervals.add(new Interval(seconds, startsAtReceiver));
        }

        @Override
        public void rejected(String message) {
            rejections.add(message);
        }
    }

    @TempDir
    Path folder;

    private static Contents read(BiConsumer<String, ArchiveSink> reader, Path file) {
        var contents = new Contents();
        reader.accept(file.toString(), contents);
        return contents;
    }

    private Contents read(BiConsumer<String, ArchiveSink> reader, String text) throws IOException {
        return read(reader, Files.writeString(folder.resolve("archive"), text));
    }

    private static List<String> matches(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file, ISO_8859_1))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void readsALogsWeatherAndBothKindsOfClockLine() throws IOException {
        Contents log = read(FieldSystemLog::read, LOG);

        assertThat(log.intervals)
                .containsExactly(
                        new Interval(2.71828e-5, true), new Interval(0.999999, false), new Interval(1.5e-6, true));
        assertThat(log.weather)
                .containsExactly(
                        new Weather("2016-01-10T08:00:18.250Z", 1003.6, 7.25, 58),
                        new Weather("2016-12-31T23:59:60.570Z", 912.4, NaN, 101));
        assertThat(log.rejections)
                .hasSize(3)
                .asString()
                .contains("line 7: there is no such time", "line 8: no possible", "line 9: the last line");
    }

    /** GPS time was ahead of UTC by 11 s in 1996, by 16 s in early 2015, and by 18 s from 2017 on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2|PR    HR    TD|96  2  5 10 20 30  987.6   54.3    2.1|1996-02-05T10:20:19Z
            2.11|PR    TD    HR|15  1  1  0  0  5  987.6    2.1   54.3|2014-12-31T23:59:49Z
            3.05|HR    PR    TD|2022 06 01 00 00 00   54.3  987.6    2.1|2022-05-31T23:59:42Z
            4.00|TD    HR    PR|2022 06 01 12 00 18    2.1   54.3  987.6|2022-06-01T12:00:00Z
            """)
    void readsEachVersionOfRinexInItsOwnOrderAndInGpsTime(String version, String types, String record, String utc)
            throws IOException {
        String text = "%9s%11s%-40sRINEX VERSION / TYPE\n%-60s# / TYPES OF OBSERV\n%60sEND OF HEADER\n %s\n"
                .formatted(version, "", "METEOROLOGICAL DATA", "     3    " + types, "", record);

        assertThat(read(MeteoReader::read, text).weather).containsExactly(new Weather(utc, 987.6, 2.1, 54.3));
    }

    @Test
    void rinexMayHaveBlanksMarksAndSecondLines() throws IOException {
        Contents rinex = read(MeteoReader::read, RINEX);

        assertThat(rinex.weather)
                .containsExactly(
                        new Weather("2024-05-17T00:00:42Z", 1002.3, NaN, 54.2),
                        new Weather("2024-05-17T00:01:42Z", NaN, 14.1, NaN));
        assertThat(rinex.rejections).singleElement().asString().contains("line 9: expected 8 values");
    }

    @Test
    void neitherReaderGetsAValueFromTheOthersFile() throws IOException {
        Contents log = read(FieldSystemLog::read, RINEX);

        assertThat(log.weather).isEmpty();
        assertThat(log.intervals).isEmpty();
        assertThatThrownBy(() -> read(MeteoReader::read, LOG)).hasMessageContaining("line 1: not a RINEX meteo file");
    }

    @Test
    void aScrambledArchiveIsReadOrRefusedWithItsLine() throws IOException {
        var random = new Random(6);
        List<String> insertions = List.of("", "\n", "99999999999", "9e999", " -", ",");
        for (int round = 0; round < 400; round++) {
            boolean isLog = round % 2 == 0;
            var text = new StringBuilder(isLog ? LOG : RINEX);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(12), insertions.get(random.nextInt(insertions.size())));
            try {
                assertThat(read(isLog ? FieldSystemLog::read : MeteoReader::read, text.toString()).rejections)
                        .allMatch(message -> message.contains(", line "));
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining(", line ");
            }
        }
    }

    /** Wettzell has 23 lines of overflow marks, and Matera two of zeros. */
    @ParameterizedTest
    @NeedsRealData
    @CsvSource({
        "r1721wz,408,846",
        "r1721kk,410,410",
        "r1721ma,405,407",
        "r1721ny,2952,439",
        "r1721ts,1196,1197",
        "r1722hb,406,417",
        "r1722ww,1347,899",
        "r1745kb,470,470",
        "r4725ur,282,306",
        "r4725ys,343,343"
    })
    void readsARealLog(String name, int readings, int intervals) throws IOException {
        Path file = RealData.file("instruments/fieldsystem/" + name + ".log");
        Contents log = read(FieldSystemLog::read, file);

        assertThat(log.weather)
                .hasSize(readings)
                .extracting(Weather::pressureHpa)
                .isEqualTo(matches(file, "(?i)/wx/[-\\d. ]+,( ?[1-9][\\d.]+)").stream()
                        .map(Double::valueOf)
                        .toList());
        assertThat(log.intervals).hasSize(intervals);
    }

    @ParameterizedTest
    @NeedsRealData
    @CsvSource({
        "POTS00DEU_R_20232540000_01D_05M_MM.rnx,2023-09-10T23:59:42Z,1005.8,19.8,68.6",
        "gode0030.96m,1996-01-03T00:23:25Z,999.3,3.7,100.1",
        "abvi0010.15m,2014-12-31T23:59:44Z,1018.6,25.6,78.9",
        "bako-v4.rnx,2021-01-06T23:59:42Z,993.3,23.0,90.0"
    })
    void readsARealRinexFile(String name, String utc, double pressureHpa, double temperatureC, double humidityPct)
            throws IOException {
        Path file = RealData.file("instruments/rinex/" + name);

        assertThat(read(MeteoReader::read, file).weather)
                .hasSameSizeAs(matches(file, "(?m)^ (\\d+)( +\\d+){5} "))
                .startsWith(new Weather(utc, pressureHpa, temperatureC, humidityPct));
    }
}
