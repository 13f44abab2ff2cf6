package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.ITRFVersion;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.taud.formats.vlbi.Finals;
import org.taud.models.sky.EarthRotation;
import org.taud.models.sky.Motion;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

/** The Earth's attitude and the frame bias, against Orekit, which shares no code with SOFA. */
class FramesTest {
    private static final Path FINALS = RealData.file("vlbi/eop/finals2000A.excerpt");
    private static final double RAD_PER_ARCSEC = Math.toRadians(1 / 3600.0);
    private static final Vector3D WETTZELL_M = new Vector3D(4075539.758, 931735.400, 4801629.450);
    private static final int LAST_MJD = 61_000;

    private static double cell(String line, int from, int to) {
        return Double.parseDouble(line.substring(from - 1, to));
    }

    private static Frame orekitsItrf() throws IOException {
        var days = new ArrayList<EOPEntry>();
        for (String line : Files.readAllLines(FINALS)) {
            int mjd = (int) cell(line, 8, 15);
            if (mjd < LAST_MJD + 10) {
                days.add(new EOPEntry(
                        mjd,
                        cell(line, 59, 68),
                        0,
                        RAD_PER_ARCSEC * cell(line, 19, 27),
                        RAD_PER_ARCSEC * cell(line, 38, 46),
                        Double.NaN,
                        Double.NaN,
                        0,
                        0,
                        RAD_PER_ARCSEC / 1000 * cell(line, 98, 106),
                        RAD_PER_ARCSEC / 1000 * cell(line, 117, 125),
                        ITRFVersion.ITRF_2014,
                        Orekit.date(new Utc(mjd, 0))));
            }
        }
        TimeScales scales = TimeScales.of(Orekit.LEAP_SECONDS, (conventions, own) -> days);
        return Frames.of(scales, () -> null).getITRF(IERSConventions.IERS_2010, true);
    }

    /** At midnight, where the two ways of interpolating the EOP cannot differ; and between, where they do. */
    @ParameterizedTest
    @CsvSource({"0,0.0001", "86400,0.01"})
    void aStationIsWhereOrekitPutsIt(int spreadS, double maxM) throws IOException {
        Frame itrf = orekitsItrf();
        var rotation = new EarthRotation(Finals.read(FINALS.toString()), true);
        var random = new Random(1);
        double worstM = 0;
        for (int i = 0; i < 100; i++) {
            Utc time = Utc.of(
                    i < 4 ? 57_752 + i : 57_730 + random.nextInt(LAST_MJD - 57_730),
                    Math.floor(spreadS * random.nextDouble()));
            Motion ours = rotation.at(Epoch.of(time)).toGcrs(WETTZELL_M, 0);
            PVCoordinates theirs = itrf.getTransformTo(Orekit.FRAMES.getGCRF(), Orekit.date(time))
                    .transformPVCoordinates(new PVCoordinates(WETTZELL_M, Vector3D.ZERO));
            worstM = Math.max(worstM, ours.positionM().distance(theirs.getPosition()));
            assertThat(ours.velocityMPerS().distance(theirs.getVelocity())).isLessThan(1e-4);
        }
        System.out.println("worst difference from Orekit: " + 1000 * worstM + " mm");
        assertThat(worstM).isLessThan(maxM);
    }

    @Test
    void eme2000IsTurnedAsInOrekit() {
        Vector3D theirsM = Orekit.FRAMES
                .getEME2000()
                .getStaticTransformTo(Orekit.FRAMES.getGCRF(), Orekit.date("2020-01-01"))
                .transformPosition(WETTZELL_M);

        assertThat(theirsM.distance(WETTZELL_M)).isGreaterThan(0.3);
        assertThat(new Motion(WETTZELL_M, Vector3D.ZERO)
                        .fromEme2000()
                        .positionM()
                        .distance(theirsM))
                .isLessThan(1e-4);
    }
}
