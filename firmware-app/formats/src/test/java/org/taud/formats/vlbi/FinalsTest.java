package org.taud.formats.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.testing.OrekitEarth.RAD_PER_ARCSEC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;
import org.taud.formats.BadInputException;
import org.taud.models.sky.Attitude;
import org.taud.models.sky.EarthRotation;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Motion;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.testing.NeedsRealData;
import org.taud.testing.OrekitEarth;
import org.taud.testing.RealData;
import org.taud.testing.Slow;

class FinalsTest {
    private static final Vector3D STATION_M = new Vector3D(4_075_540, 931_736, 4_801_630);

    /** Made-up days around a leap second. Bulletin B's columns differ, and the last days lack pole offsets or all values. */
    private static final String TEXT = """
            161230 57752.00 I  0.210000 0.000020 -0.410000 0.000020  I-0.3010000 0.0000070  1.0000 0.0050  I     0.300    0.100    -0.200    0.100  0.900000  0.900000 -0.9000000     9.000     9.000
            161231 57753.00 I  0.220000 0.000020 -0.420000 0.000020  I-0.3020000 0.0000080  1.0000 0.0050  I     0.400    0.100    -0.100    0.100
            17 1 1 57754.00 P  0.230000 0.000020 -0.430000 0.000020  P 0.6970000 0.0009000
            17 1 2 57755.00
            """;

    private static final double RAD_PER_MAS = RAD_PER_ARCSEC / 1000;

    private static final EopTable EXPECTED = new EopTable(
            57_752,
            List.of(
                    new EopTable.Eop(
                            210 * RAD_PER_MAS,
                            -410 * RAD_PER_MAS,
                            -36.301,
                            0.3 * RAD_PER_MAS,
                            -0.2 * RAD_PER_MAS,
                            7e-6),
                    new EopTable.Eop(
                            220 * RAD_PER_MAS,
                            -420 * RAD_PER_MAS,
                            -36.302,
                            0.4 * RAD_PER_MAS,
                            -0.1 * RAD_PER_MAS,
                            8e-6),
                    new EopTable.Eop(230 * RAD_PER_MAS, -430 * RAD_PER_MAS, -36.303, 0, 0, 9e-4)));

    @TempDir
    Path folder;

    private EopTable read(String text) throws IOException {
        return Finals.read(Files.writeString(folder.resolve("finals"), text).toString());
    }

    private static Attitude at(EopTable table, Utc time) {
        return new EarthRotation(table, true).at(Epoch.of(time));
    }

    private static Vector3D stationM(EopTable table, Utc time) {
        return at(table, time).toGcrs(STATION_M, 0).positionM();
    }

    @Test
    void readsBulletinAHoweverItIsSaved() throws IOException {
        for (String text : List.of(
                TEXT, "\ufeff# A title\r\n\r\n" + TEXT.replace("\n", "\r\n").replace(' ', '\u00a0'))) {
            EopTable table = read(text);

            assertThat(List.of(table.start(), table.end())).containsExactly(EXPECTED.start(), EXPECTED.end());
            for (Utc time : List.of(table.start(), Utc.of(57_753, 40_000), table.end())) {
                assertThat(stationM(table, time).distance(stationM(EXPECTED, time)))
                        .isLessThan(1e-7);
                assertThat(at(table, time).angleSigmaRad())
                        .isCloseTo(at(EXPECTED, time).angleSigmaRad(), withinPercentage(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "I-0.3020000,I 0.6980000,line 2: UT1-TAI jumps",
        "P 0.6970000,P-0.3030000,line 3: UT1-TAI jumps",
        "57753.00,57763.00,line 2: the MJD is 57763: expected 57753",
        "0.220000 0.000020,0.22000 0.000020,line 2: x of the pole",
        "I     0.400,I  -104.400,line 2: dX",
        "0.6970000 0.0009000,0.697,line 3: the line is cut short"
    })
    void aDamagedTableIsRefused(String from, String to, String message) {
        assertThatThrownBy(() -> read(TEXT.replace(from, to)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("finals, " + message);
    }

    @Test
    void oneDayIsTooLittle() {
        assertThatThrownBy(() -> read(TEXT.lines().findFirst().orElseThrow()))
                .hasMessageContaining("at least two days");
    }

    /** At midnight the two ways of interpolating the EOP cannot differ. Between midnights they do. */
    @ParameterizedTest
    @Slow
    @NeedsRealData
    @CsvSource({"0,0.05", "86400,0.9"})
    void theIersFilePutsAStationWhereOrekitPutsIt(int spreadS, double maxMm) throws IOException {
        Path file = RealData.file("vlbi/eop/finals2000A.excerpt");
        Frame itrf = new OrekitEarth(Files.readAllLines(file).stream()
                        .filter(line -> cell(line, 8, 15) < 61_010)
                        .map(line -> new OrekitEarth.Day(
                                (int) cell(line, 8, 15),
                                cell(line, 19, 27),
                                cell(line, 38, 46),
                                cell(line, 59, 68),
                                cell(line, 98, 106),
                                cell(line, 117, 125)))
                        .toList())
                .itrf();
        EopTable table = Finals.read(file.toString());
        var random = new Random(1);
        double worstM = 0;
        for (int i = 0; i < 100; i++) {
            Utc time = Utc.of(
                    i < 4 ? 57_752 + i : 57_730 + random.nextInt(61_000 - 57_730),
                    Math.floor(spreadS * random.nextDouble()));
            Motion ours = at(table, time).toGcrs(STATION_M, 0);
            PVCoordinates theirs = OrekitEarth.toGcrs(itrf, STATION_M, time);
            worstM = Math.max(worstM, ours.positionM().distance(theirs.getPosition()));
            assertThat(ours.velocityMPerS().distance(theirs.getVelocity())).isLessThan(1e-4);
        }
        System.out.println("worst difference from Orekit: " + 1000 * worstM + " mm");
        assertThat(1000 * worstM).isLessThan(maxMm);
    }

    private static double cell(String line, int from, int to) {
        return Double.parseDouble(line.substring(from - 1, to));
    }
}
