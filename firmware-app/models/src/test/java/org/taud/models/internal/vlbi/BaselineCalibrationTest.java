package org.taud.models.internal.vlbi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taud.models.calibration.Calibrator;
import org.taud.models.calibration.Scan;

class BaselineCalibrationTest {
    @Test
    void eachBaselineIsSortedByTimeWithReferencesFirst() {
        Scan target = scan(1, "B", false);
        Scan reference = scan(1, "B", true);
        Scan earlier = scan(0, "B", false);
        Scan other = scan(0, "C", true);

        assertThat(BaselineCalibration.byBaseline(List.of(other, target, reference, earlier)))
                .containsExactly(List.of(earlier, reference, target), List.of(other));
    }

    @Test
    void fiveReferencesAreNeeded() {
        assertThat(status(4, 0)).isEqualTo(BaselineCalibration.Status.TOO_FEW_REFERENCES);
        assertThat(status(5, 0)).isEqualTo(BaselineCalibration.Status.CALIBRATED);
    }

    @Test
    void aQuarterOfThemMayBeOutliers() {
        assertThat(status(8, 2)).isEqualTo(BaselineCalibration.Status.CALIBRATED);
        assertThat(status(7, 2)).isEqualTo(BaselineCalibration.Status.TOO_MANY_OUTLIERS);
    }

    private static BaselineCalibration.Status status(int references, int outliers) {
        List<Scan> scans = IntStream.rangeClosed(0, references)
                .mapToObj(i -> scan(i, "B", i < references))
                .toList();
        return BaselineCalibration.of(scans, all -> new Calibrator.Result(List.of(), all.subList(0, outliers)))
                .status();
    }

    private static Scan scan(double hours, String station2, boolean isReference) {
        return new Scan(hours, "A", station2, isReference, 0, 0.025, 1, 1, 1e5, 0);
    }
}
