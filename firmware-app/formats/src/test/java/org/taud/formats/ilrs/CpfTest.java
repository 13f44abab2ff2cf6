package org.taud.formats.ilrs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.files.ilrs.CPF;
import org.taud.formats.BadInputException;
import org.taud.formats.LineReader;
import org.taud.formats.testing.Made;
import org.taud.models.geodesy.Site;
import org.taud.models.ranging.Predictor;
import org.taud.testing.LightTime;
import org.taud.testing.Orekit;

class CpfTest {
    private static final int LAST_MJD_OF_2016 = 57_753;
    private static final Site STATION = new Site(10, 20, 0);

    /** A circle from 22:00 on, with a position every 300 s of elapsed time or of UTC. */
    private static String cpf(int mjd, int flag, boolean isTrueUtc) {
        var text = new StringBuilder("H1 CPF 2 ABC 2016 12 30 6 365 1 sat\n"
                + "H2 1234501 1 1 2016 12 31 22 0 0 2017 1 1 2 0 0 300 1 1 0 0 0 1\nH5 0.251\nH9\n");
        for (int second = 79_200; second <= 93_600; second += 300) {
            boolean isAfter = second >= 86_400;
            double angle = 4.6e-4 * (second + (isAfter && isTrueUtc ? 1 : 0) - 86_400);
            text.append(String.format(
                    Locale.ROOT,
                    "10 0 %d %d.0 %d %.3f %.3f 0.000\n",
                    mjd + second / 86_400,
                    second % 86_400,
                    isAfter ? flag : 0,
                    12e6 * Math.cos(angle),
                    12e6 * Math.sin(angle)));
        }
        return text + "99\n";
    }

    private static Cpf read(String text) throws IOException {
        return CpfReader.read(new LineReader("f", new StringReader(text)));
    }

    private static double rangeM(String cpf, int mjd, double second) throws IOException {
        return Predictor.inVacuum(read(cpf).ephemeris(), STATION, 0)
                .fire(mjd, second)
                .rangeM();
    }

    @ParameterizedTest
    @CsvSource({"57753,1,false", "57753,1,true", "57753,0,true", "57753,37,false", "63047,1,false", "63047,1,true"})
    void aLeapSecondIsCountedOnceHoweverItIsWritten(int mjd, int flag, boolean isTrueUtc) throws IOException {
        String plain = cpf(60_000, 0, false);
        String leaping = cpf(mjd, flag, isTrueUtc);

        assertThat(rangeM(leaping, mjd, 86_390)).isCloseTo(rangeM(plain, 60_000, 86_390), within(0.002));
        assertThat(rangeM(leaping, mjd, 86_400.5)).isCloseTo(rangeM(plain, 60_001, 0.5), within(0.002));
        assertThat(rangeM(leaping, mjd + 1, 700)).isCloseTo(rangeM(plain, 60_001, 701), within(0.002));
    }

    @Property(seed = "1", tries = 200)
    void aFileCutAnywhereIsRefused(@ForAll @IntRange(min = 0, max = 2500) int length) {
        String whole = cpf(LAST_MJD_OF_2016, 1, false);
        String cut = whole.substring(0, Math.min(length, whole.length() - 2));

        assertThatThrownBy(() -> read(cut))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("f, line ");
    }

    @Property(seed = "1", tries = 500)
    void aChangedCharacterIsRefusedOrLeavesTheOrbitInPlace(
            @ForAll @IntRange(min = 0, max = 2400) int place, @ForAll @IntRange(min = 32, max = 126) int character)
            throws IOException {
        String whole = cpf(60_000, 0, false);
        var changed = new StringBuilder(whole);
        changed.setCharAt(place % whole.length(), (char) character);
        try {
            assertThat(rangeM(changed.toString(), 60_001, 10)).isCloseTo(rangeM(whole, 60_001, 10), within(100.0));
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("f, line ");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "H1 CPF 2|H1 CRD 2|line 1: not a CPF",
                "H1 CPF 2|H1 CPF 3|line 1: the CPF version is 3",
                "300 1 1 0|300 1 1 1|line 2: the positions are in a space-fixed frame",
                "10 0 60000 79500|10 1 60000 79500|line 6: separate transmit and receive legs",
                "10 0 60000 79500|1O 0 60000 79500|line 6: a CPF has no record",
                "10 0 60000 79500|00 0 60000 79500|line 7: positions are missing: 600 s",
                "60001 300.0 0|60001 300.0 1|line 30: the leap second flag is set here, but not",
                "60000 79500|60000 79200|line 6: the time is not after",
                "0 12000000.000|0 12001000.000|line 29: the position here, or one near it, lies 1000 m off"
            })
    void saysWhatIsWrongAndWhere(String from, String to, String message) {
        assertThatThrownBy(() -> read(cpf(60_000, 0, false).replace(from, to))).hasMessageContaining(message);
    }

    @Test
    void readsLowerCaseTabsAndWindowsLineEnds() throws IOException {
        String whole = cpf(60_000, 0, false);

        assertThat(read(whole.toLowerCase(Locale.ROOT).replace(' ', '\t').replace("\n", " \r\n\r\n"))
                        .header())
                .isEqualTo(read(whole).header());
    }

    @Test
    void aPositionMayBeAbout100MetresOffTheOrbit() throws IOException {
        String whole = cpf(60_000, 0, false);

        assertThat(read(whole.replace("0 12000000.000", "0 12000099.000"))
                        .ephemeris()
                        .size())
                .isEqualTo(49);
        assertThatThrownBy(() -> read(whole.replace("0 12000000.000", "0 12000101.000")))
                .hasMessageContaining("101 m off");
    }

    @Test
    void aFileMayHave50000Positions() {
        String header = cpf(60_000, 0, false).split("10 0 60000")[0];
        String positions = IntStream.rangeClosed(0, 50_000)
                .mapToObj(i -> "10 0 " + (60_000 + i / 288) + " " + i % 288 * 300 + " 0 9000000 0 0\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> read(header + positions + "99\n")).hasMessageContaining("line 50005: over the limit");
    }

    @Test
    void orekitReadsTheCpfThatTaudWrites(@TempDir Path folder) throws IOException {
        var place = new Vector3D(4e6, 1e6, 4.8e6);
        CPF cpf = Orekit.cpf(Made.passCpf(folder.resolve("sat.cpf"), place, 12e6, Made.START));

        assertThat(cpf.getHeader().getCenterOfMassOffset()).isEqualTo(0.251);
        assertThat(cpf.getSatellites().get("1234501").getCoordinates())
                .hasSize(61)
                .allSatisfy(point -> assertThat(point.getPosition().toArray())
                        .containsExactly(
                                LightTime.circling(place, 12e6, point.durationFrom(Orekit.date(Made.START)))
                                        .toArray(),
                                within(5e-4)));
    }
}
