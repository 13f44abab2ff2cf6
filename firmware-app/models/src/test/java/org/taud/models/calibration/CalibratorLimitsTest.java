package org.taud.models.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit of the calibrators from both sides, on scans without noise whose stated noise is 1 ns. */
class CalibratorLimitsTest {
    private static Scan reference(double hours, double residualNs) {
        return new Scan(hours, "A", "B", true, residualNs, 1, 1, 1, 0, 0);
    }

    private static Scan target(double hours, double residualNs) {
        return new Scan(hours, "A", "B", false, residualNs, 1, 1, 1, 0, 0);
    }

    /** So many references in the moments before the hour 0 that their mean adds little to the noise. */
    private static List<Scan> quietReferences(int count) {
        return new ArrayList<>(IntStream.range(0, count)
                .mapToObj(i -> reference(1e-5 * (i + 1 - count), 0))
                .toList());
    }

    private static LiveCalibrator liveAfter(int references) {
        var live = new LiveCalibrator();
        quietReferences(references).forEach(live::add);
        return live;
    }

    @Property(seed = "1", tries = 30)
    void theBatchFitTakesAnyClockOffAndKeepsTheTargetsOwnDelay(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double clockNs,
            @ForAll @DoubleRange(min = -3, max = 3) double nsPerHour,
            @ForAll @DoubleRange(min = -1, max = 1) double ownNs) {
        List<Scan> scans = IntStream.rangeClosed(0, 40)
                .mapToObj(i -> i % 2 == 0
                        ? reference(0.05 * i, clockNs + nsPerHour * 0.05 * i)
                        : target(0.05 * i, clockNs + nsPerHour * 0.05 * i + ownNs))
                .toList();

        assertThat(Experiment.BATCH.calibrate(scans).targets())
                .hasSize(20)
                .allSatisfy(target -> assertThat(target.calibratedNs()).isCloseTo(ownNs, within(1e-5)));
    }

    @ParameterizedTest
    @CsvSource({"batch,5.9,0", "batch,6.1,1", "batch,-6.1,1", "causal,7.9,0", "causal,8.1,1", "causal,-8.1,1"})
    void aReferenceIsAnOutlierFromSixSigmaOrEightIfCausal(String method, double sigmas, int outliers) {
        List<Scan> scans = quietReferences(300);
        scans.set(200, reference(scans.get(200).hours(), sigmas));

        assertThat(Experiment.calibrator(method).calibrate(scans).outliers())
                .hasSize(outliers)
                .isSubsetOf(scans.get(200));
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch", "causal"})
    void aTargetNeedsAReferenceWithinThirtyMinutes(String method) {
        List<Scan> scans = quietReferences(5);
        scans.addAll(List.of(target(29.9 / 60, 0), target(30.1 / 60, 0)));

        assertThat(Experiment.calibrator(method).calibrate(scans).targets())
                .extracting(Calibrated::scan)
                .containsExactly(scans.get(5));
    }

    @Test
    void theBatchFitHasUpToTwoHundredSegments() {
        assertThat(Experiment.BATCH
                        .calibrate(List.of(reference(0, 0), target(99.9, 0), reference(100, 0)))
                        .targets())
                .hasSize(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Experiment.BATCH.calibrate(List.of(reference(0, 0), reference(100.01, 0))))
                .withMessageContaining("limit of 200 segments");
    }

    @Test
    void theThirdOutlierInARowRestartsTheFilter() {
        LiveCalibrator live = liveAfter(10);
        Scan target = target(0.1, 50.25);

        assertThat(live.add(reference(0.01, 50))).isEqualTo(LiveCalibrator.Fate.OUTLIER);
        assertThat(live.calibrate(target).orElseThrow().followsOutlier()).isTrue();
        assertThat(live.add(reference(0.02, 50))).isEqualTo(LiveCalibrator.Fate.OUTLIER);
        assertThat(live.calibrate(target)).isEmpty();
        assertThat(live.add(reference(0.03, 50))).isEqualTo(LiveCalibrator.Fate.USED);
        assertThat(live.calibrate(target).orElseThrow().references()).isOne();
        assertThat(live.calibrate(target).orElseThrow().value().calibratedNs()).isCloseTo(0.25, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1.99,11", "2.01,1"})
    void aPauseOfOverTwoHoursRestartsTheFilter(double hours, int references) {
        LiveCalibrator live = liveAfter(10);
        live.add(reference(hours, 0));

        assertThat(live.calibrate(target(hours, 0)).orElseThrow().references()).isEqualTo(references);
    }

    @ParameterizedTest
    @CsvSource({"256,USED", "257,TOO_LATE"})
    void aReferenceIsTooLateAfterOver256LaterOnes(int later, LiveCalibrator.Fate fate) {
        assertThat(liveAfter(later).add(reference(-0.1, 0))).isEqualTo(fate);
    }
}
