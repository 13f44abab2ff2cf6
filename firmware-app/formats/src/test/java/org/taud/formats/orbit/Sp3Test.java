package org.taud.formats.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.formats.testing.Orbits;
import org.taud.models.orbit.OrbitInterpolator;
import org.taud.models.orbit.OrbitState;
import org.taud.models.time.TimeScale;
import org.taud.testing.MadeOrbit;
import org.taud.testing.Slow;

/** The SP3 reader on made-up text, with the oddities that real files have. */
class Sp3Test {
    private static final int SPAN_S = 6000;
    private static final String LOW = Orbits.low(SPAN_S);
    private static final double START_LABEL_S = Orbits.START.toEpochSecond(ZoneOffset.UTC);

    @TempDir
    Path folder;

    private Sp3 read(String text) throws IOException {
        return read(text, null);
    }

    private Sp3 read(String text, String satellite) throws IOException {
        return Sp3.read(
                Files.writeString(folder.resolve("orbit.sp3"), text).toString(), Optional.ofNullable(satellite));
    }

    private void assertRefused(String text, String... messages) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(messages);
    }

    /** The format rounds positions to a millimetre. */
    private static void assertIsTheLowOrbit(Sp3 sp3, double withinMPerS) {
        var interpolator = new OrbitInterpolator(sp3.orbit());
        for (int timeS = 300; timeS < SPAN_S - 300; timeS += 510) {
            OrbitState state = interpolator.at(sp3.orbit().firstTaiS() + timeS);
            double[] expected = MadeOrbit.LOW.earthFixed(timeS);
            assertThat(new double[] {state.xM(), state.yM(), state.zM()})
                    .containsExactly(Arrays.copyOfRange(expected, 0, 3), within(0.51e-3));
            assertThat(new double[] {state.vxMPerS(), state.vyMPerS(), state.vzMPerS()})
                    .containsExactly(Arrays.copyOfRange(expected, 3, 6), within(withinMPerS));
        }
    }

    @Test
    void readsKilometresDecimetresASecondAndMicroseconds() throws IOException {
        Sp3 sp3 = read(Orbits.sp3(MadeOrbit.LOW, 30, SPAN_S, timeS -> timeS == 30 ? Double.NaN : -1e-6 - 1e-9 * timeS));
        TimeSeries clockS = sp3.clockS().orElseThrow();

        assertIsTheLowOrbit(sp3, 0.51e-7);
        assertThat(sp3.satellite()).isEqualTo("L64");
        assertThat(sp3.notes()).isEmpty();
        assertThat(clockS.size()).isEqualTo(sp3.orbit().size() - 1).isEqualTo(200);
        assertThat(clockS.at(sp3.orbit().taiS(2), 0)).isCloseTo(-1.06e-6, within(1e-15));
        assertThat(read(LOW).clockS()).isEmpty();
    }

    /** In 2027 TAI is 37 s ahead of UTC, and GLONASS time is three hours ahead of UTC. */
    @ParameterizedTest
    @CsvSource({"GPS,19", "GAL,19", "QZS,19", "IRN,19", "BDT,33", "TAI,0", "TT,-32.184", "UTC,37", "GLO,-10763"})
    void takesEpochsInTheFilesTimeSystem(String system, double taiAheadS) throws IOException {
        Sp3 sp3 = read(LOW.replace("GPS", system));

        assertThat(sp3.orbit().firstTaiS()).isCloseTo(START_LABEL_S + taiAheadS, within(1e-6));
        assertThat(sp3.label(sp3.orbit().taiS(1))).isEqualTo("2027-03-01T00:00:30");
    }

    /** One epoch falls on the leap second itself. */
    @Test
    void utcLabelsAcrossALeapSecondAreEvenlySpaced() throws IOException {
        LocalDateTime midnight = LocalDateTime.of(2017, 1, 1, 0, 0);
        int[] next = {-100};
        Sp3 sp3 = read(Pattern.compile("(?m)^\\* .*\n")
                .matcher(LOW.replace("GPS", "UTC"))
                .replaceAll(line -> {
                    int afterS = 30 * next[0]++;
                    return afterS == 0
                            ? "*  2016 12 31 23 59 60.00000000\n"
                            : Orbits.epoch(midnight.plusSeconds(afterS < 0 ? afterS : afterS - 1));
                }));

        assertThat(IntStream.range(0, sp3.orbit().size()))
                .allMatch(i -> sp3.orbit().taiS(i) == sp3.orbit().firstTaiS() + 30 * i);
        assertIsTheLowOrbit(sp3, 0.51e-7);
    }

    @Test
    void versionAHasBareNumbersAndNoTimeSystem() throws IOException {
        Sp3 sp3 = read(LOW.replace("#cV", "#aV").replace("L64", "  7").replace("GPS", "ccc"), "g7");

        assertThat(sp3.satellite()).isEqualTo("G07");
        assertThat(sp3.scale()).isEqualTo(TimeScale.GPS);
        assertThat(sp3.notes()).singleElement().asString().contains("names no time system");
        assertIsTheLowOrbit(sp3, 0.51e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b", "c", "d"})
    void trustsTheRecordsOverTheHeaderAndSkipsComments(String version) throws IOException {
        String text = LOW.replace("#cV", "#" + version + "V")
                .replace("+    1", "## 2460  86400.00000000    10.00000000 61465 0.0000000000000\n+    9")
                .replace("GPS ccc\n", "GPS ccc\n/* a comment\n%/* another\n")
                .replace("\nVL64", "\nEP    55   55   55\nVL64")
                .replace("\n", "\r\n");

        assertIsTheLowOrbit(read(text), 0.51e-7);
    }

    @Test
    void readsFieldsThatTouch() throws IOException {
        String text = Pattern.compile("(?m)(?<=^PL64.{0,28}) +(-?\\d+\\.\\d{6})")
                .matcher(LOW)
                .replaceAll(field -> (field.group(1) + "000000").substring(0, 14));

        assertThat(text).containsPattern("(?m)^PL64\\S{42}");
        assertIsTheLowOrbit(read(text), 0.51e-7);
    }

    @ParameterizedTest
    @CsvSource({"0.1,in m/s,0.51e-6", "1.01,do not fit the positions,1e-4", "0,,1e-4"})
    void velocitiesAreUsedOnlyIfTheyFitThePositions(double scale, String note, double withinMPerS) throws IOException {
        Sp3 sp3 = read(Pattern.compile("(?m)^VL64(.{14})(.{14})(.{14})")
                .matcher(LOW)
                .replaceAll(line -> IntStream.rangeClosed(1, 3)
                        .mapToObj(i -> String.format(Locale.ROOT, "%14.6f", scale * Double.parseDouble(line.group(i))))
                        .collect(Collectors.joining("", "VL64", ""))));

        assertThat(sp3.notes()).hasSize(note == null ? 0 : 1).allMatch(each -> each.contains(note));
        assertIsTheLowOrbit(sp3, withinMPerS);
    }

    @Test
    void picksOneSatelliteOfSeveralAndListsThemOtherwise() throws IOException {
        String two =
                LOW.replace("L64  0", "E14L64").replace("\nPL64", "\nPE14" + "  20000.000000".repeat(3) + "\nPL64");

        assertIsTheLowOrbit(read(two, "l64"), 0.51e-7);
        assertRefused(two, "say which satellite: it has E14, L64");
        assertThatThrownBy(() -> read(two, "G33")).hasMessageContaining("no satellite \"G33\"; the file has E14, L64");
    }

    /** A revolution takes about 5670 s, so 18 steps of 30 s are under a tenth of one and 19 are over. */
    @Test
    void aHoleOfUpToATenthOfARevolutionIsBridged() throws IOException {
        Sp3 sp3 = read(Orbits.withHole(LOW, 100, 17));

        assertThat(sp3.orbit().size()).isEqualTo(201 - 17);
        assertThat(sp3.notes()).containsExactly("L64 has no position at 17 of 201 epochs");
        assertRefused(Orbits.withHole(LOW, 100, 18), "hole of 570 s, from 2027-03-01T00:49:30 to 2027-03-01T00:59:00");
        assertRefused(Orbits.withHole(LOW, 7, 200), "7 known positions: interpolation needs 8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EOF||the file is cut short",
                "#cV|#xV|line 1: not SP3",
                "cc GPS|cc XYZ|line 3: the time system is",
                "(PL64.{9})\\d|$1O|line 5: x is \"",
                "(PL64.{30}).*|$1|line 5: the line is cut short",
                "PL64.{42}|PL64      1.000000      2.000000      2.000000|line 5: the position is 3000 m from",
                "(PL64.*\\n)|$1$1|line 6: L64 has two positions",
                "VL64|QL64|line 6: SP3 has no such record",
                "0  0 30.0|0  0  0.0|line 7: the epoch is not after"
            })
    void aDamagedFileIsRefusedByLine(String pattern, String replacement, String message) {
        assertRefused(LOW.replaceFirst(pattern, replacement == null ? "" : replacement), "orbit.sp3, line ", message);
    }

    /** The reader sees it by the orbit's energy, which a smaller error across the track hardly changes. */
    @Test
    void aCoordinateThatIsTwentyKilometresOffIsRefused() {
        var random = new Random(1);
        for (int run = 0; run < 20; run++) {
            List<String> lines = new ArrayList<>(LOW.lines().toList());
            int index = 4 + 3 * random.nextInt(201);
            int column = 4 + 14 * random.nextInt(3);
            double km = Double.parseDouble(lines.get(index).substring(column, column + 14));
            String wrong = String.format(Locale.ROOT, "%14.6f", km + (random.nextBoolean() ? 20 : -20));
            lines.set(
                    index,
                    new StringBuilder(lines.get(index))
                            .replace(column, column + 14, wrong)
                            .toString());

            assertRefused(String.join("\n", lines), "orbit.sp3, line ", "is off its orbit");
        }
    }

    @Test
    void aFileThatIsCutAnywhereIsRefused() {
        new Random(1)
                .ints(40, 0, LOW.length() - 1)
                .forEach(length -> assertRefused(LOW.substring(0, length), "orbit.sp3"));
    }

    /** The added epochs have no positions, which makes the file quick to write. */
    @Test
    @Slow
    void aFileMayHaveTwoHundredThousandEpochs() throws IOException {
        String full = IntStream.range(201, 200_000)
                .mapToObj(epoch -> Orbits.epoch(Orbits.START.plusSeconds(30L * epoch)))
                .collect(Collectors.joining("", LOW.replace("EOF\n", ""), ""));

        assertThat(read(full + "EOF\n").notes()).singleElement().asString().endsWith("of 200000 epochs");
        assertRefused(full + Orbits.epoch(Orbits.START.plusYears(1)) + "EOF\n", "over the limit of 200000 epochs");
    }
}
