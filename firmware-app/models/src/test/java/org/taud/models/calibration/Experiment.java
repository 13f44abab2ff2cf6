package org.taud.models.calibration;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;

/** The simulated delta-VLBI experiment in {@code tests/vectors}, which comes with its truth and a separate solution. */
final class Experiment {
    /** The batch fit of the HAYABUSA campaign. */
    static final Calibrator BATCH = new BatchCalibrator(0.5, 0.018, 1);

    static final double EAST_NRAD = -10.102;
    static final double NORTH_NRAD = 30.319;

    /** In order of time. */
    final List<Scan> scans = new ArrayList<>();

    private final Path folder;

    Experiment(String set) throws IOException {
        folder = Checkout.vectors(set);
        var air = new HashMap<String, RadioTroposphere>();
        for (Map<String, String> row : table("stations.csv")) {
            Site site = Site.ofCartesian(Csv.number(row, "x_m"), Csv.number(row, "y_m"), Csv.number(row, "z_m"));
            air.put(row.get("name"), new RadioTroposphere(site));
        }
        for (Map<String, String> row : table("observations.csv")) {
            scans.add(new Scan(
                    hours(row),
                    row.get("station1"),
                    row.get("station2"),
                    row.get("kind").equals("reference"),
                    Csv.number(row, "residual_ns"),
                    Csv.number(row, "sigma_ns"),
                    air.get(row.get("station1")).wetMapping(Csv.number(row, "elevation1_deg")),
                    air.get(row.get("station2")).wetMapping(Csv.number(row, "elevation2_deg")),
                    Csv.number(row, "u_m"),
                    Csv.number(row, "v_m")));
        }
    }

    static Calibrator calibrator(String method) {
        return method.equals("batch") ? BATCH : new CausalCalibrator();
    }

    /** The targets of all baselines, each of which is calibrated alone. */
    static List<Calibrated> calibrate(Calibrator calibrator, List<Scan> scans) {
        return scans.stream()
                .collect(Collectors.groupingBy(Scan::baseline, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(baseline -> calibrator.calibrate(baseline).targets().stream())
                .toList();
    }

    static Scan withResidual(Scan scan, double residualNs) {
        return new Scan(
                scan.hours(),
                scan.station1(),
                scan.station2(),
                scan.isReference(),
                residualNs,
                scan.sigmaNs(),
                scan.wet1(),
                scan.wet2(),
                scan.uM(),
                scan.vM());
    }

    List<Map<String, String>> table(String file) throws IOException {
        return Csv.read(folder.resolve(file));
    }

    /** Each target's value, minus the sum of these columns in its row of that file. */
    double[] errorsPs(List<Calibrated> targets, String file, String... columns) throws IOException {
        var expectedNs = new HashMap<String, Double>();
        for (Map<String, String> row : table(file)) {
            for (String column : columns) {
                expectedNs.merge(hours(row) + row.get("station2"), Csv.number(row, column), Double::sum);
            }
        }
        return targets.stream()
                .mapToDouble(target -> 1000
                        * (target.calibratedNs()
                                - expectedNs.get(
                                        target.scan().hours() + target.scan().station2())))
                .toArray();
    }

    private static double hours(Map<String, String> row) {
        return Instant.parse(row.get("time")).getEpochSecond() / 3600.0;
    }
}
