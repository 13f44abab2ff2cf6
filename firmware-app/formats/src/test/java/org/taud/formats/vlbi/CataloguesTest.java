package org.taud.formats.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.BadInputException;
import org.taud.formats.testing.Made;
import org.taud.models.sky.Motion;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Mount;
import org.taud.models.vlbi.RadioSource;

/** Lists of stations and quasars, as made-up text in each published layout. */
class CataloguesTest {
    static final String STATIONS = """
            name,x_m,y_m,z_m,vx_m_per_year,vy_m_per_year,vz_m_per_year,epoch,mount,axis_offset_m
            Alpha,3598569.5,3291793.5,4096626.5,-0.01,0.02,0.03,2015.0,XYNS,6.7
            Bravo,3347095.5,3383295.5,4233503.5,,,,,,
            """;

    static final String SKED = """
            * A made-up catalogue
            Al ALPHA        3598569.5000    3291793.5000    4096626.5000   00000000  317.55   40.22 made
            *Ch CHARLIE     3594288.5000    2129354.5000   -4803358.5000   00000000  329.36  -49.18 made
            Br BRAVO        3347095.5000    3383295.5000    4233503.5000   12345678  314.69   41.85 made
            """;

    /** An earthquake moves BRAVO on 1 February 2012. */
    static final String SSC = """
            MADE-UP POSITIONS AT EPOCH 2015.0 AND VELOCITIES
            99901S001 ALPHA     VLBI 9001  3598569.500  3291793.500  4096626.500 0.001 0.001 0.001
            99901S001                          -0.0100       0.0200       0.0300 0.001 0.001 0.001
            99902S001 BRAVO 12M VLBI 9002  3347095.500  3383295.500  4233503.500 0.001 0.001 0.001  1 00:000:00000 12:032:00000
            99902S001                           0.0000       0.0000       0.0000 0.001 0.001 0.001
            99902S001 BRAVO 12M VLBI 9002  3347096.500  3383295.500  4233503.500 0.001 0.001 0.001  2 12:032:00000 00:000:00000
            99902S001                           0.0000       0.0000       0.0000 0.001 0.001 0.001
            """;

    static final String ICRF = """
            A made-up catalogue
            ICRF J013036.0-001518    0128-005    D  01 30 36.00000000    -00 15 18.0000000     0.00001     0.0002
            ICRF J180000.0+453000    1758+455       18 00 00.00000000     45 30 00.0000000     0.00001     0.0002
            """;

    private static final Utc NOW = Utc.of(Made.START);
    private static final Vector3D ALPHA_M = new Vector3D(3_598_569.5, 3_291_793.5, 4_096_626.5);
    private static final Vector3D BRAVO_M = new Vector3D(3_347_095.5, 3_383_295.5, 4_233_503.5);

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("list"), text).toString();
    }

    private Antennas stations(String text) throws IOException {
        return new Antennas(file(text));
    }

    private RadioSources sources(String text) throws IOException {
        return new RadioSources(List.of(file(text)), List.of());
    }

    /** Ten Julian years after 2015.0, in TT. */
    private static void assertIsAlphaOnItsPlate(Antenna antenna) {
        Vector3D laterM = antenna.atEpoch().positionAfterM(new Epoch(60_675, 64_800).secondsSince(antenna.epoch()));

        assertThat(laterM.distance(ALPHA_M.add(new Vector3D(-0.1, 0.2, 0.3)))).isLessThan(1e-6);
    }

    private static void assertIsAt(RadioSource source, double raDeg, double decDeg) {
        var quasar = (RadioSource.Quasar) source;

        assertThat(Math.toDegrees(quasar.rightAscensionRad())).isCloseTo(raDeg, within(1e-12));
        assertThat(Math.toDegrees(quasar.declinationRad())).isCloseTo(decDeg, within(1e-12));
    }

    @Test
    void aTableMayGiveAVelocityAndAMount() throws IOException {
        String german = "Stationen\r\n\r\n"
                + STATIONS.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
        for (String text : List.of(STATIONS, german, STATIONS.replace("2015.0", "2015-01-01T06:00:00Z"))) {
            Antenna alpha = stations(text).find("ALPHA", NOW);

            assertIsAlphaOnItsPlate(alpha);
            assertThat(alpha.mount()).isEqualTo(Mount.XYNS);
            assertThat(alpha.axisOffsetM()).isEqualTo(6.7);
            assertThat(stations(text).find("bravo", NOW))
                    .isEqualTo(new Antenna(new Motion(BRAVO_M, Vector3D.ZERO), Epoch.J2000, Mount.AZEL, 0));
        }
    }

    @Test
    void skedsCatalogueGivesAStationByNameOrCode() throws IOException {
        Antennas stations = stations(SKED);

        assertThat(stations.find("bravo", NOW))
                .isEqualTo(stations.find("BR", NOW))
                .isEqualTo(new Antenna(new Motion(BRAVO_M, Vector3D.ZERO), Epoch.J2000, Mount.AZEL, 0));
        assertThatThrownBy(() -> stations.find("CHARLIE", NOW)).hasMessageContaining("known are AL, ALPHA, BR, BRAVO");
    }

    @Test
    void aFrameGivesTheSolutionForTheDate() throws IOException {
        Antennas stations = stations(SSC);
        Utc earthquake = Utc.of(Instant.parse("2012-02-01T00:00:00Z"));

        assertIsAlphaOnItsPlate(stations.find("alpha", NOW));
        assertThat(stations.find("BRAVO 12M", earthquake.plusNanos(-1_000_000_000))
                        .atEpoch()
                        .positionM())
                .isEqualTo(BRAVO_M);
        assertThat(stations.find("BRAVO 12M", earthquake).atEpoch().positionM())
                .isEqualTo(BRAVO_M.add(Vector3D.PLUS_I));
        assertThatThrownBy(() -> stations(SSC.replace("2 12:032", "2 13:032")).find("BRAVO 12M", earthquake))
                .hasMessageContaining("has 0 positions at that time");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3598569.5,3291793.5,4096626.5|3598.5,3291.5,4096.5|line 2: the position is not on the ground",
                "2015.0||line 2: epoch is missing",
                "XYNS|polar|line 2: mount is \"polar\"",
                "-0.01|-10|line 2: vx_m_per_year",
                "Bravo|alpha|line 3: \"alpha\" is given twice"
            })
    void aDamagedTableOfStationsIsRefused(String from, String to, String message) {
        assertThatThrownBy(() -> stations(STATIONS.replace(from, to == null ? "" : to)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCatalogueThatIsCutShortIsRefused() {
        assertThatThrownBy(() -> stations(SKED.substring(0, SKED.indexOf("503.5"))))
                .hasMessageContaining("line 4: the line is cut short");
        assertThatThrownBy(() -> stations(SSC.substring(0, SSC.lastIndexOf("99902S001"))))
                .hasMessageContaining("line 6: the line of this station's velocity is missing");
        assertThatThrownBy(() -> sources(ICRF.substring(0, ICRF.indexOf("8.0000000"))))
                .hasMessageContaining("line 2: the line is cut short");
    }

    @Test
    void theIcrfGivesAQuasarByEitherNameAndKeepsTheSignOfMinusZero() throws IOException {
        RadioSources sources = sources(ICRF);

        assertIsAt(sources.find("0128-005"), 22.65, -0.255);
        assertIsAt(sources.find("j013036.0-001518"), 22.65, -0.255);
        assertIsAt(sources.find("1758+455"), 270, 45.5);
    }

    @Test
    void aNameMayBeRepeatedButNotForAnotherPlace() throws IOException {
        RadioSources sources = sources("name,ra_deg,dec_deg\nQ1,10,-20\nq1,10,-20\nQ2,30,40\nQ2,30,41\n");

        assertIsAt(sources.find("Q1"), 10, -20);
        assertThatThrownBy(() -> sources.find("Q2")).hasMessageContaining("2 different sources are called");
    }

    @Test
    void filesAreToldApartByTheirContent() throws IOException {
        assertThat(RadioFile.kindOf(file(ICRF))).contains(RadioFile.SOURCES);
        assertThat(RadioFile.kindOf(file("name,ra_deg,dec_deg\n"))).contains(RadioFile.SOURCES);
        assertThat(RadioFile.kindOf(file(Made.finalsRow(61_000, 0, 0, 0, 0)))).contains(RadioFile.EOP);
        assertThat(RadioFile.kindOf(file("CCSDS_OEM_VERS = 2.0\n"))).contains(RadioFile.ORBIT);
        assertThat(RadioFile.kindOf(file(STATIONS))).isEmpty();
    }
}
