package org.taud.formats.vlbi;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.BadInputException;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.RadioSource;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;
import org.taud.testing.Slow;

class OemTest {
    private static final String HEAD = """
            CCSDS_OEM_VERS = 2.0
            META_START
            OBJECT_NAME = Probe
            CENTER_NAME = EARTH
            REF_FRAME = GCRF
            TIME_SYSTEM = TT
            META_STOP
            """;

    /** The body moves along x at 1 km/s. */
    private static final String LINE = HEAD + """
            2020-01-04T00:00:00 7000 20 30 1 0 0
            2020-01-04T00:02:00 7120 20 30 1 0 0
            2020-01-04T00:04:00 7240 20 30 1 0 0
            """;

    private static final Epoch START = new Epoch(58_852, 0);

    @TempDir
    Path folder;

    private static List<Trajectory> read(Path file) {
        return Oem.read(List.of(file.toString()));
    }

    private List<Trajectory> read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("probe.oem"), text));
    }

    private double xKm(String text, double seconds) throws IOException {
        return read(text).get(0).at(START.plus(seconds)).positionM().getX() / 1000;
    }

    private static String withKeys(String text, String keys) {
        return text.replace("META_STOP", keys + "\nMETA_STOP");
    }

    @Test
    void readsKilometresAsMetres() throws IOException {
        Trajectory orbit = read(LINE).get(0);

        assertThat(orbit.name()).isEqualTo("Probe");
        assertThat(orbit.at(START.plus(60)))
                .isEqualTo(new Motion(new Vector3D(7_060_000, 20_000, 30_000), new Vector3D(1000, 0, 0)));
    }

    @Test
    void eachWayOfSavingGivesTheSameOrbit() throws IOException {
        String spelled = LINE.replace("2020-01-04", "2020-004")
                .replace(":00 ", ":00.000Z\t")
                .replace(" 1 0 0\n", " 1 0 0 0 0 0\n\nCOMMENT with accelerations\n")
                .concat("COVARIANCE_START\nEPOCH = 2020-004T00:00:00\n1.0\nCOVARIANCE_STOP\n");
        String lowerCase = HEAD.toLowerCase(Locale.ROOT) + LINE.substring(HEAD.length());

        for (String text : List.of(spelled, lowerCase, "\ufeff" + LINE.replace("\n", "\r\n"))) {
            assertThat(xKm(text, 60)).as(text).isEqualTo(7060);
        }
        assertThat(read(Files.writeString(folder.resolve("wide.oem"), LINE, UTF_16))
                        .get(0)
                        .samples())
                .isEqualTo(3);
    }

    /** TDB is 0.45 ms ahead of TT on 20 January, by the two-term formula, which is good to 0.05 ms. */
    @ParameterizedTest
    @CsvSource({
        "EARTH,EARTH,UTC,69.184,1e-9",
        "EARTH,EARTH,TAI,32.184,1e-9",
        "EARTH,EARTH,GPS,51.184,1e-9",
        "EARTH,EARTH,TDB,-0.00045,5e-5",
        "SUN,SUN,TDB,0,0",
        "SUN,SUN,UTC,69.18445,5e-5",
        "SOLAR SYSTEM BARYCENTER,BARYCENTRE,TT,0.00045,5e-5"
    })
    void timesBecomeTtAroundTheEarthAndTdbElsewhere(
            String name, Trajectory.Centre centre, String system, double laterS, double toleranceS) throws IOException {
        Trajectory orbit = read(LINE.replace("EARTH", name)
                        .replace("= TT", "= " + system)
                        .replace("01-04", "01-20"))
                .get(0);

        assertThat(orbit.centre()).isEqualTo(centre);
        assertThat(orbit.start().secondsSince(new Epoch(58_868, 0))).isCloseTo(laterS, within(toleranceS));
    }

    @Test
    void aLeapSecondCounts() throws IOException {
        Trajectory orbit = read(HEAD.replace("= TT", "= UTC") + """
                        2016-12-31T23:59:59 7000 0 0 1 0 0
                        2016-12-31T23:59:60 7001 0 0 1 0 0
                        2017-01-01T00:00:00 7002 0 0 1 0 0
                        """).get(0);

        assertThat(orbit.end().secondsSince(orbit.start())).isCloseTo(2, within(1e-9));
    }

    @Test
    void onlyEme2000IsTurned() throws IOException {
        Motion asWritten = read(LINE).get(0).at(START);

        assertThat(read(LINE.replace("GCRF", "ICRF")).get(0).at(START)).isEqualTo(asWritten);
        assertThat(read(LINE.replace("GCRF", "EME2000"))
                        .get(0)
                        .at(START)
                        .positionM()
                        .distance(asWritten.fromEme2000().positionM()))
                .isLessThan(1e-8);
    }

    /**
     * The path is x = t⁸ mm, with t in minutes, sampled at each minute. Halfway between two samples, a polynomial of
     * degree 7 is short by the product of the distances to its nodes: 1.5⁴ × 0.5⁴ for Hermite's, and
     * (3.5 × 2.5 × 1.5 × 0.5)² for Lagrange's.
     */
    @ParameterizedTest
    @CsvSource({
        "COMMENT by default,0.31640625",
        "INTERPOLATION = LAGRANGE,43.06640625",
        "INTERPOLATION = LAGRANGE;INTERPOLATION_DEGREE = 8,0",
        "INTERPOLATION = HERMITE;INTERPOLATION_DEGREE = 9,0",
        "INTERPOLATION = LINEAR,-0.49609375"
    })
    void interpolatesAsTheFileAsksOrByHermiteOfDegreeSeven(String keys, double shortByMm) throws IOException {
        String text = IntStream.rangeClosed(-5, 6)
                .mapToObj(t -> "2020-01-04T00:%02d:00 %s 0 0 %s 0 0\n"
                        .formatted(t + 5, 1e-6 * Math.pow(t, 8), 8e-6 * Math.pow(t, 7) / 60))
                .collect(Collectors.joining("", withKeys(HEAD, keys.replace(';', '\n')), ""));

        assertThat(Math.pow(0.5, 8) - 1e6 * xKm(text, 330)).isCloseTo(shortByMm, within(1e-8));
    }

    @Test
    void onlyTheUseableSpanIsUsed() throws IOException {
        String text =
                withKeys(LINE, "USEABLE_START_TIME = 2020-01-04T00:01:00\nUSEABLE_STOP_TIME = 2020-01-04T00:03:00");

        assertThat(xKm(text, 180)).isCloseTo(7180, within(1e-9));
        for (int seconds : List.of(59, 181)) {
            assertThatThrownBy(() -> xKm(text, seconds)).isInstanceOf(NotCoveredException.class);
        }
    }

    @Test
    void theLaterFileCountsAndEachCentreIsAnArcOfTheSameSource() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), LINE);
        Path second = Files.writeString(
                folder.resolve("second"),
                LINE.replace(" 7", " 8").replace("Probe", "PROBE")
                        + LINE.substring(LINE.indexOf("META_START")).replace("EARTH", "SUN"));
        List<Trajectory> arcs = Oem.read(List.of(first.toString(), second.toString()));

        assertThat(arcs).extracting(Trajectory::centre).containsExactly(Trajectory.Centre.EARTH, Trajectory.Centre.SUN);
        assertThat(arcs.get(0).at(START).positionM().getX()).isEqualTo(8e6);
        assertThat(new RadioSources(List.of(), arcs).find("probe")).isEqualTo(new RadioSource.Spacecraft(arcs));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GCRF|TEME|line 5: REF_FRAME is \"TEME\"",
                "= EARTH|= MARS|line 4: CENTER_NAME is \"MARS\"",
                "= TT|= MET|line 6: TIME_SYSTEM is \"MET\"",
                "7000 20 30 1|7000 20 30 1000|line 8: the speed is over",
                "META_STOP|META|line 7: expected KEY = value",
                "T00:04:00|T00:01:00|line 10: the time is not after",
                "T00:04:00|T00:03:60|there is no such time",
                "7120 20 30 1 0 0|7120 20 30 1 0|line 9: the line has 6 fields",
                "7120|NaN|line 9: the position is \"NaN\"",
                "REF_FRAME|CENTER_NAME|line 5: CENTER_NAME is given twice",
                "REF_FRAME|FRAME|line 2: this segment has no REF_FRAME",
                "CCSDS_OEM_VERS = 2.0|<?xml version=\"1.0\"?>|line 1: this is XML"
            })
    void aDamagedOrbitIsRefused(String from, String to, String message) {
        assertThatThrownBy(() -> read(LINE.replace(from, to)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("probe.oem, line ", message);
    }

    /** Each copy of a line counts against the limit, though only one is kept. */
    @Test
    @Slow
    void refusesOverAMillionLines() {
        assertThatThrownBy(() -> read(HEAD + "2020-004T00:00:00 1 0 0 0 0 0\n".repeat(1_000_001)))
                .hasMessageContaining("line 1000008: over the limit of 1000000 lines");
    }

    @Test
    void anEphemerisFolderNeedsABarycentricEarth() throws IOException {
        String barycentric = LINE.replace("EARTH", "SOLAR SYSTEM BARYCENTER").replace("= TT", "= TDB");
        Files.writeString(folder.resolve("a.oem"), barycentric.replace("Probe", "Sun"));
        assertThatThrownBy(() -> EphemerisFolder.read(folder)).hasMessageContaining("whose OBJECT_NAME is EARTH");

        Files.writeString(folder.resolve("b.OEM"), LINE.replace("Probe", "Earth"));
        assertThatThrownBy(() -> EphemerisFolder.read(folder)).hasMessageContaining("must be SOLAR SYSTEM BARYCENTER");

        Files.writeString(folder.resolve("b.OEM"), barycentric.replace("Probe", "Earth"));
        assertThat(EphemerisFolder.read(folder).at(Body.EARTH, START).positionM())
                .isEqualTo(new Vector3D(7e6, 2e4, 3e4));
    }

    /** The ISS's steps go from 240 s to 2 s at a reboost. The cubic through the two ends is good to about 100 m. */
    @Test
    @NeedsRealData
    void readsThePublishedOrbitsOfLisaAndTheIss() {
        Trajectory lisa = read(RealData.file("vlbi/ccsds/lisa1.oem")).get(0);
        assertThat(lisa.at(new Epoch(65_000, 0)).positionM().getNorm()).isCloseTo(1.496e11, withinPercentage(2));

        Trajectory iss =
                read(RealData.file("vlbi/ccsds/ISS.OEM_J2K_EPH_20230420.txt")).get(0);
        Epoch burn = Epoch.of(Utc.of(Instant.parse("2023-04-30T00:16:00Z")));
        Motion from = iss.at(burn.plus(-240));
        Motion to = iss.at(burn);
        var cubicM = new Vector3D(
                0.5, from.positionM(), 0.5, to.positionM(), 30, from.velocityMPerS(), -30, to.velocityMPerS());
        assertThat(iss.at(burn.plus(-120)).positionM().distance(cubicM)).isLessThan(120);
    }
}
