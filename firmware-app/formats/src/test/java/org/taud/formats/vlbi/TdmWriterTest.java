package org.taud.formats.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.files.ccsds.ndm.tdm.Observation;
import org.orekit.files.ccsds.ndm.tdm.Tdm;
import org.taud.formats.testing.Made;
import org.taud.models.time.Utc;
import org.taud.testing.Orekit;

/** Orekit reads what taud writes. */
class TdmWriterTest {
    private static final Utc IN_LEAP_SECOND = Utc.of(57_753, 86_400.5);

    @TempDir
    Path folder;

    private Tdm write(String target, TdmWriter.Point... points) throws IOException {
        return Orekit.tdm(
                Files.writeString(folder.resolve("out.tdm"), TdmWriter.write(target, List.of(points), Made.START)));
    }

    @Test
    void eachBaselineIsASegmentOfDelaysInSecondsInOrderOfTime() throws IOException {
        var segments = write(
                        "PROBE",
                        new TdmWriter.Point("A", "B", IN_LEAP_SECOND, -21_234_567.123_456),
                        new TdmWriter.Point("A", "C", Utc.of(57_753, 200), 3),
                        new TdmWriter.Point("A", "B", Utc.of(57_753, 100), 1))
                .getSegments();
        List<Observation> points = segments.get(0).getData().getObservations();

        assertThat(segments)
                .extracting(segment -> segment.getMetadata().getParticipants())
                .containsExactly(Map.of(1, "PROBE", 2, "A", 3, "B"), Map.of(1, "PROBE", 2, "A", 3, "C"));
        assertThat(points)
                .extracting(Observation::getEpoch)
                .containsExactly(Orekit.date("2016-12-31T00:01:40"), Orekit.date("2016-12-31T23:59:60.5"));
        assertThat(points.get(1).getType()).hasToString("DOR");
        assertThat(points.get(1).getMeasurement()).isCloseTo(-0.021_234_567_123_456, within(1e-17));
    }

    @Test
    void aNameStaysText() throws IOException {
        var segments = write("P [km]\nMODE = X", new TdmWriter.Point("Örebro", "B", IN_LEAP_SECOND, 1))
                .getSegments();

        assertThat(segments.get(0).getMetadata().getParticipants())
                .isEqualTo(Map.of(1, "P ?km??MODE = X", 2, "?rebro", 3, "B"));
    }
}
