package org.taud.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.taud.formats.testing.MadeLeapSeconds.line;
import static org.taud.formats.testing.MadeLeapSeconds.list;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;
import org.taud.testing.Slow;

/** Each list is read in a process of its own, since it holds for a whole process. */
@Slow
class LeapSecondListTest {
    private static final String BUILT_IN = "TAI-UTC is 37 s in 2029, and is known until 2027-06-28";

    @TempDir
    Path folder;

    /** Reads the list that the environment names, and prints what holds afterwards. */
    static final class Reader {
        public static void main(String[] args) {
            new LeapSecondList().refresh(System.out::println);
            System.out.println("TAI-UTC is " + LeapSeconds.taiMinusUtcS(62_300) + " s in 2029, and is known until "
                    + LocalDate.ofEpochDay(LeapSeconds.knownUntilMjd() - Utc.UNIX_EPOCH_MJD));
        }
    }

    private static List<String> read(Path file) throws IOException {
        var reader = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName());
        reader.environment().put("TAUD_LEAP_SECONDS", file.toString());
        reader.redirectError(ProcessBuilder.Redirect.INHERIT);
        return new String(reader.start().getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
    }

    private List<String> read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("leap-seconds.list"), text));
    }

    @Test
    void aNewerListIsUsedAndAnOlderOneIsNot() throws IOException {
        assertThat(read((list("2030-06-28") + line("2028-01-01", 38)).replace("\n", "\r\n")))
                .containsExactly("TAI-UTC is 38 s in 2029, and is known until 2030-06-28");
        assertThat(read(list("2020-06-28"))).containsExactly(BUILT_IN);
    }

    static Stream<Arguments> badLists() {
        String good = list("2030-06-28");
        return Stream.of(
                Arguments.of(good + line("2028-01-01", 39), "line 31", "a change of one second"),
                Arguments.of(good + line("2016-01-01", 38), "line 31", "expected a later date"),
                Arguments.of(good + line("2028-01-02", 38), "line 31", "the first day of a month"),
                Arguments.of(good + "4039286400", "line 31", "cut short"),
                Arguments.of(good + line("2020-01-01", 38), "line ", "differs from the leap seconds"),
                Arguments.of(good.replace("#@", "#"), "line ", "no line #@"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("badLists")
    void aBadListIsNamedAndLeftUnused(String text, String place, String cause) throws IOException {
        List<String> printed = read(text);

        assertThat(printed).hasSize(2).endsWith(BUILT_IN);
        assertThat(printed.get(0)).contains("leap-seconds.list, " + place, cause, "is not used");
    }

    @Test
    void theWarningBeginsOnTheDayOfExpiry() {
        assertThat(LeapSecondList.expiryOn(LeapSeconds.knownUntilMjd() - 1)).isEmpty();
        assertThat(LeapSecondList.expiryOn(LeapSeconds.knownUntilMjd()).orElseThrow())
                .contains("expired on 2027-06-28", "tzdata", "TAUD_LEAP_SECONDS");
    }

    /** It is given a later expiry, so that taud must agree with all of its leap seconds and then use it. */
    @Test
    @NeedsRealData
    void readsThePublishedList() throws IOException {
        String published = Files.readString(RealData.file("vlbi/eop/leap-seconds.list"));

        assertThat(read(published)).containsExactly(BUILT_IN);
        assertThat(read(published.replaceFirst("(?m)^(#@\\s+)\\d+", "$14102444800")))
                .containsExactly("TAI-UTC is 37 s in 2029, and is known until 2030-01-01");
    }
}
