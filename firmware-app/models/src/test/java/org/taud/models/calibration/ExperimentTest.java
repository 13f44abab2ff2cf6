package org.taud.models.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.testing.Csv;

/** The calibrators and the offset on the sky, on a simulated experiment of three baselines. */
class ExperimentTest {
    private static final double C_M_PER_S = 299_792_458;

    private final Experiment experiment = new Experiment("delta-vlbi");

    ExperimentTest() throws IOException {}

    private static double rms(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
    }

    private static double rmsErrorPs(Experiment set, List<Calibrated> targets) throws IOException {
        return rms(DoubleStream.of(set.errorsPs(targets, "truth.csv", "geometry_ns", "noise_ns")));
    }

    private static double geometryNs(Scan scan) {
        return -(scan.uM() * Experiment.EAST_NRAD + scan.vM() * Experiment.NORTH_NRAD) / C_M_PER_S;
    }

    @ParameterizedTest
    @CsvSource({
        "delta-vlbi,batch,paper_ns",
        "delta-vlbi,causal,kalman_ns",
        "delta-vlbi/ionosphere,batch,paper_ns",
        "delta-vlbi/ionosphere,causal,kalman_ns"
    })
    void meetsTheSeparateSolution(String name, String method, String column) throws IOException {
        var set = new Experiment(name);
        List<Calibrated> targets = Experiment.calibrate(Experiment.calibrator(method), set.scans);

        assertThat(DoubleStream.of(set.errorsPs(targets, "calibrated.csv", column)))
                .hasSize(180)
                .allMatch(ps -> Math.abs(ps) < 0.001);
    }

    @ParameterizedTest
    @CsvSource({"batch,21", "causal,31"})
    void leavesTheErrorThatTheManualStates(String method, double ps) throws IOException {
        assertThat(rmsErrorPs(experiment, Experiment.calibrate(Experiment.calibrator(method), experiment.scans)))
                .isCloseTo(ps, within(0.5));
    }

    @Test
    void anIonosphereCostsHundredsOfPicosecondsWhichTheErrorsDoNotShow() throws IOException {
        var set = new Experiment("delta-vlbi/ionosphere");
        List<Calibrated> targets = Experiment.calibrate(Experiment.BATCH, set.scans);

        assertThat(DoubleStream.of(set.errorsPs(targets, "truth.csv", "geometry_ns", "noise_ns")))
                .anyMatch(ps -> Math.abs(ps) > 200);
        assertThat(rms(targets.stream().mapToDouble(target -> 1000 * target.uncertaintyNs())))
                .isLessThan(rmsErrorPs(set, targets) / 3);
    }

    @ParameterizedTest
    @CsvSource({"18,paper", "6,tight_6", "36,loose_36", "180,loose_180"})
    void findsTheOffsetUnderEachConstraint(double rateSigmaPsPerHour, String name) throws IOException {
        SkyOffset offset = SkyOffset.of(
                        Experiment.calibrate(new BatchCalibrator(0.5, rateSigmaPsPerHour / 1000, 1), experiment.scans))
                .orElseThrow();
        Map<String, String> expected = experiment.table("solution.csv").stream()
                .filter(row -> row.get("method").equals(name))
                .findFirst()
                .orElseThrow();

        assertThat(offset.eastNrad()).isCloseTo(Csv.number(expected, "offset_east_nrad"), within(1e-4));
        assertThat(offset.northNrad()).isCloseTo(Csv.number(expected, "offset_north_nrad"), within(1e-4));
        assertThat(1000 * offset.postfitRmsNs()).isCloseTo(Csv.number(expected, "postfit_rms_ps"), within(1e-4));
    }

    @Test
    void anOffsetIsTrueMinusPredictedAndNeedsTwoBaselines() {
        List<Calibrated> exact = experiment.scans.stream()
                .map(scan -> new Calibrated(scan, geometryNs(scan), 0))
                .toList();
        SkyOffset offset = SkyOffset.of(exact).orElseThrow();

        assertThat(offset.eastNrad()).isCloseTo(Experiment.EAST_NRAD, within(1e-9));
        assertThat(offset.northNrad()).isCloseTo(Experiment.NORTH_NRAD, within(1e-9));
        assertThat(SkyOffset.of(exact.stream()
                        .filter(target -> target.scan().station2().equals("TSUKUBA"))
                        .toList()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"batch,25", "causal,50"})
    void anOutlierDoesLittleHarm(String method, double maxPs) throws IOException {
        Scan good = experiment.scans.get(120);
        assertThat(good.isReference()).isTrue();
        experiment.scans.set(120, Experiment.withResidual(good, good.residualNs() + 2));

        assertThat(rmsErrorPs(experiment, Experiment.calibrate(Experiment.calibrator(method), experiment.scans)))
                .isLessThan(maxPs);
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "3"})
    void liveReferencesMayComeInAnyOrderAndTwice(long seed) {
        List<Scan> baseline = experiment.scans.stream()
                .filter(scan -> scan.station2().equals("MIZUSAWA"))
                .toList();
        var references = new ArrayList<>(Stream.concat(baseline.stream(), baseline.stream())
                .filter(Scan::isReference)
                .toList());
        Collections.shuffle(references, new Random(seed));
        var live = new LiveCalibrator();
        references.forEach(live::add);

        assertThat(baseline.stream()
                        .filter(scan -> !scan.isReference())
                        .map(target -> live.calibrate(target).orElseThrow().value()))
                .containsExactlyElementsOf(
                        new CausalCalibrator().calibrate(baseline).targets());
    }

    @ParameterizedTest
    @CsvSource({"batch,1.4,3.6", "causal,5.1,7.9"})
    void theOffsetsErrorsAreOnTheWideSideOfItsScatter(String method, double eastRatio, double northRatio) {
        var random = new Random(1);
        List<SkyOffset> offsets = Stream.generate(() -> simulate(random))
                .limit(200)
                .map(scans -> SkyOffset.of(Experiment.calibrate(Experiment.calibrator(method), scans))
                        .orElseThrow())
                .toList();
        double east = ratio(offsets, SkyOffset::eastSigmaNrad, offset -> offset.eastNrad() - Experiment.EAST_NRAD);
        double north = ratio(offsets, SkyOffset::northSigmaNrad, offset -> offset.northNrad() - Experiment.NORTH_NRAD);

        assertThat(east).isCloseTo(eastRatio, within(0.05));
        assertThat(north).isCloseTo(northRatio, within(0.05));
    }

    private static double ratio(
            List<SkyOffset> offsets, ToDoubleFunction<SkyOffset> sigma, ToDoubleFunction<SkyOffset> error) {
        return rms(offsets.stream().mapToDouble(sigma)) / rms(offsets.stream().mapToDouble(error));
    }

    /** The same scans, with new clocks, atmospheres and noise. */
    private List<Scan> simulate(Random random) {
        var stations = new TreeMap<String, Station>();
        return experiment.scans.stream()
                .map(scan -> {
                    Station first = stations.computeIfAbsent(scan.station1(), name -> new Station(random, scan));
                    Station second = stations.computeIfAbsent(scan.station2(), name -> new Station(random, scan));
                    return Experiment.withResidual(
                            scan,
                            second.delayNs(scan.hours(), scan.wet2())
                                    - first.delayNs(scan.hours(), scan.wet1())
                                    + (scan.isReference() ? 0 : geometryNs(scan))
                                    + scan.sigmaNs() * random.nextGaussian());
                })
                .toList();
    }

    /** A clock that walks by 10 ps in an hour, and a wet zenith delay that walks by 20 ps. */
    private static final class Station {
        private final Random random;
        private final double rateNsPerHour;
        private double hours;
        private double clockNs;
        private double zenithNs;

        Station(Random random, Scan first) {
            this.random = random;
            rateNsPerHour = 0.3 * random.nextGaussian();
            hours = first.hours();
            clockNs = 500 * random.nextGaussian();
            zenithNs = 0.2 + 0.5 * random.nextDouble();
        }

        double delayNs(double nowHours, double wetMapping) {
            double stepHours = nowHours - hours;
            hours = nowHours;
            clockNs += rateNsPerHour * stepHours + 0.01 * Math.sqrt(stepHours) * random.nextGaussian();
            zenithNs += 0.02 * Math.sqrt(stepHours) * random.nextGaussian();
            return clockNs + zenithNs * wetMapping;
        }
    }
}
