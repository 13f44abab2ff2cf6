package org.taud.formats.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.BadInputException;
import org.taud.formats.testing.Made;
import org.taud.formats.testing.MadeJob;
import org.taud.models.sky.EarthRotation;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Mount;
import org.taud.models.vlbi.RadioSource;

class CalcJobTest {
    static final String JOB = new MadeJob(Made.START.plusSeconds(3723))
            .telescope("AL", "NASR", 2.5, 3_598_569.5, 3_291_793.5, 4_096_626.5)
            .telescope("BR", "XYEW", 0, 3_347_095.5, 3_383_295.5, 4_233_503.5)
            .quasar("Q", 30, -45)
            .circling("PROBE", 26_560, Made.START, 55, 70)
            .scan(10, 100, 0, 1, 0)
            .finals(61_463, 5)
            .text();

    private static final Epoch NOW = Epoch.of(Utc.of(Made.START)).plus(3750);

    @TempDir
    Path folder;

    private CalcJob read(String text) throws IOException {
        return CalcJob.read(Files.writeString(folder.resolve("job.calc"), text).toString());
    }

    private static Vector3D turnedM(EopTable eop) {
        return new EarthRotation(eop, true)
                .at(NOW)
                .toGcrs(new Vector3D(4e6, 3e6, 4e6), 0)
                .positionM();
    }

    @Test
    void readsTelescopesScansAndEarthOrientation() throws IOException {
        CalcJob job = read(JOB);
        Antenna first = job.telescopes().get(0).value();
        CalcJob.Scan scan = job.scans().get(0);
        EopTable finals =
                Finals.read(Made.finals(folder.resolve("finals"), 61_463, 5, 0).toString());

        assertThat(job.start()).hasToString("2027-03-01T01:02:03Z");
        assertThat(job.telescopes()).extracting(CalcJob.Named::name).containsExactly("AL", "BR");
        assertThat(job.telescopes()).extracting(each -> each.value().mount()).containsExactly(Mount.AZEL, Mount.XYEW);
        assertThat(first.atEpoch().positionM()).isEqualTo(new Vector3D(3_598_569.5, 3_291_793.5, 4_096_626.5));
        assertThat(first.axisOffsetM()).isEqualTo(2.5);
        assertThat(new int[] {scan.startS(), scan.durationS()}).containsExactly(10, 100);
        assertThat(scan.sources()).extracting(CalcJob.Named::name).containsExactly("Q", "PROBE", "Q");
        assertThat(scan.sources().get(0).value())
                .isEqualTo(new RadioSource.Quasar(Math.toRadians(30), Math.toRadians(-45)));
        assertThat(turnedM(job.eop())).isEqualTo(turnedM(finals));
        assertThat(read(JOB.toLowerCase(Locale.ROOT).replace("\n", "\r\n"))
                        .telescopes()
                        .get(0)
                        .value())
                .isEqualTo(first);
    }

    /** An MJD in one double is good to 0.3 µs, in which this spacecraft moves by a millimetre. */
    @Test
    void aSpacecraftsRowsAreUtcAndKeepTheirWholeSeconds() throws IOException {
        var craft = (RadioSource.Spacecraft)
                read(JOB).scans().get(0).sources().get(1).value();
        Trajectory orbit = craft.arcs().get(0);
        double[] km = Made.circling(26_560, 3750);

        assertThat(orbit.centre()).isEqualTo(Trajectory.Centre.EARTH);
        assertThat(orbit.at(NOW).positionM().distance(new Vector3D(1000 * km[0], 0, 1000 * km[2])))
                .isLessThan(1e-6);
    }

    /** DiFX writes a line FRAME before a spacecraft whose rows are in another frame than the GCRS. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NASR|SPACE|line 9: TELESCOPE 0 MOUNT is \"SPACE\"",
                "3598569.5|359856.95|line 11: TELESCOPE 0 X (M) is \"359856.95\": the position is not on the ground",
                "(sec):37|(sec):36|taud has 37",
                "(mjd): 61464|(mjd): 61474|EOP 1 TIME (MJD) is \"61474\"",
                "SOURCE 0 RA|SOURCE 0 R|has no line SOURCE 0 RA",
                "POINTING SRC:0|POINTING SRC:2|expected a number from 0 to 1",
                "SPACECRAFT 0 NAME|FRAME: ECEF;SPACECRAFT 0 NAME|FRAME is \"ECEF\"",
                "ROW 3: 61465|ROW 3: 61464|the time is not after",
                "IM FILENAME: job.im|IM|it is cut short"
            })
    void aDamagedJobIsRefused(String from, String to, String message) {
        assertThatThrownBy(() -> read(JOB.replace(from, to.replace(';', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("job.calc", message);
    }
}
