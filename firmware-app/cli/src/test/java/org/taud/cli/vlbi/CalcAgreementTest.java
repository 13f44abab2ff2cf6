package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.cli.testing.Command;
import org.taud.cli.vlbi.DelayModelFile.Interval;
import org.taud.models.time.Utc;
import org.taud.testing.Csv;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;
import org.taud.testing.Slow;

/** {@code vlbi delay} and {@code vlbi difx} on the jobs of a correlator, against the delay models that CALC made for them. */
class CalcAgreementTest {
    @TempDir
    Path folder;

    private final Map<String, String> job = new HashMap<>();
    private final List<Interval> intervals = new ArrayList<>();

    private void read(String name) throws IOException {
        Files.readAllLines(RealData.file("vlbi/" + name + ".calc")).stream()
                .map(line -> line.split(":", 2))
                .forEach(parts -> job.put(parts[0], parts[1].strip()));
        intervals.addAll(DelayModelFile.intervals(Files.readAllLines(RealData.file("vlbi/" + name + ".im"))));
    }

    private static List<String> keys(List<String> lines) {
        return lines.stream()
                .map(line -> line.split(":", 2)[0])
                .filter(key -> !key.contains(" STA "))
                .toList();
    }

    private double value(String key) {
        return Double.parseDouble(job.get(key));
    }

    private Path write(String name, String head, String countKey, IntFunction<String> line) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                head + IntStream.range(0, (int) value(countKey)).mapToObj(line).collect(Collectors.joining("\n")));
    }

    private List<Object> inputs() throws IOException {
        Path stations = write(
                "stations.csv",
                "name,mount,axis_offset_m,x_m,y_m,z_m\n",
                "NUM TELESCOPES",
                i -> i + ","
                        + Stream.of("MOUNT", "OFFSET (m)", "X (m)", "Y (m)", "Z (m)")
                                .map(key -> job.get("TELESCOPE " + i + " " + key))
                                .collect(Collectors.joining(",")));
        Path eop = write(
                "eop",
                "",
                "NUM EOPS",
                i -> String.format(
                        Locale.ROOT,
                        "%15.2f I %9.6f%19.6f%12s%10.7f",
                        value("EOP " + i + " TIME (mjd)"),
                        value("EOP " + i + " XPOLE (arcsec)"),
                        value("EOP " + i + " YPOLE (arcsec)"),
                        "I",
                        value("EOP " + i + " UT1_UTC (sec)")));
        if (value("NUM SPACECRAFT") == 0) {
            return List.of(
                    "--stations",
                    stations,
                    "--eop",
                    eop,
                    "--sources",
                    write(
                            "sources.csv",
                            "name,ra_deg,dec_deg\n",
                            "NUM SOURCES",
                            i -> job.get("SOURCE " + i + " NAME") + "," + Math.toDegrees(value("SOURCE " + i + " RA"))
                                    + "," + Math.toDegrees(value("SOURCE " + i + " DEC"))));
        }
        String head = "CCSDS_OEM_VERS = 2.0\nMETA_START\nOBJECT_NAME = " + job.get("SPACECRAFT 0 NAME")
                + "\nCENTER_NAME = EARTH\nREF_FRAME = GCRF\nTIME_SYSTEM = UTC\nMETA_STOP\n";
        return List.of(
                "--stations", stations, "--eop", eop, "--orbit", write("orbit.oem", head, "SPACECRAFT 0 ROWS", i -> {
                    double[] row = Stream.of(job.get("SPACECRAFT 0 ROW " + i).split("\\s+"))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    return Utc.of((int) row[0], Math.round(row[0] % 1 * 86_400))
                            + Arrays.stream(row, 1, 7)
                                    .mapToObj(m -> " " + m / 1000)
                                    .collect(Collectors.joining());
                }));
    }

    /** Each baseline in the middle of each interval, with what CALC has for it. */
    private Path rows() throws IOException {
        var text = new StringBuilder("time,station1,station2,source,calc_ns,calc_rate,calc_up,calc_east,calc_north\n");
        for (Interval calc : intervals) {
            for (int to = 1; to < value("NUM TELESCOPES"); to++) {
                for (int from = 0; from < to; from++) {
                    if (Math.min(calc.at(from, "EL GEOM", 60), calc.at(to, "EL GEOM", 60)) > 5) {
                        double stretch = 1 + calc.arrivalS(from, 60.5) - calc.arrivalS(from, 59.5);
                        text.append(Stream.of(
                                        calc.start().plusNanos(Math.round(1e9 * (60 + calc.arrivalS(from, 60)))),
                                        from,
                                        to,
                                        calc.source(),
                                        1e9 * calc.delayS(from, to, 60),
                                        1e12 * (calc.delayS(from, to, 60.5) - calc.delayS(from, to, 59.5)) / stretch,
                                        calc.at(to, "EL GEOM", 60),
                                        calc.at(from, "U (m)", 60) - calc.at(to, "U (m)", 60),
                                        calc.at(from, "V (m)", 60) - calc.at(to, "V (m)", 60))
                                .map(String::valueOf)
                                .collect(Collectors.joining(",", "", "\n")));
                    }
                }
            }
        }
        return Files.writeString(folder.resolve("rows.csv"), text);
    }

    /** Each job, with the largest difference in ps that the manual states. */
    static Stream<Arguments> jobs() {
        return Stream.of(
                Arguments.of("calc11/global_quasars", 74.0),
                Arguments.of("calc11/near_gnss", 56.0),
                Arguments.of("calc11/near_lunar", 56.0),
                Arguments.of("calc11/near_nozomi", 56.0),
                Arguments.of("difx/ma008_1", 12.0));
    }

    private static double worst(Command run, String ours, String theirs) {
        return run.rows().stream()
                .mapToDouble(row -> Math.abs(Csv.number(row, ours) - Csv.number(row, theirs)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @Slow
    @NeedsRealData
    @MethodSource("jobs")
    void writesTheModelThatCalcWrote(String name, double maxPs) throws IOException {
        read(name);
        Command run = Command.run("vlbi", "difx", RealData.file("vlbi/" + name + ".calc"));
        List<String> lines = run.out().lines().toList();
        assertThat(keys(lines))
                .as(run.err())
                .isEqualTo(keys(Files.readAllLines(RealData.file("vlbi/" + name + ".im"))));
        List<Interval> written = DelayModelFile.intervals(lines);
        var worst = new TreeMap<String, Double>();
        for (int i = 0; i < intervals.size(); i++) {
            assertThat(written.get(i).start()).isEqualTo(intervals.get(i).start());
            compare(written.get(i), intervals.get(i), 13 * i % 120, worst);
        }
        System.out.println(name + ": worst difference " + worst);

        assertThat(worst.get("baseline")).isLessThan(maxPs * 1e-12);
        assertThat(worst.get("station")).isLessThan(74e-12);
        assertThat(worst.get("DRY (us)")).isLessThan(2e-4);
        assertThat(worst.get("WET (us)")).isLessThan(2e-4);
        assertThat(worst.get("AZ")).isLessThan(0.01);
        assertThat(worst.get("EL GEOM")).isLessThan(0.001);
        assertThat(Stream.of("U (m)", "V (m)", "W (m)").map(worst::get)).allMatch(metres -> metres < 700);
    }

    private void compare(Interval ours, Interval calc, int second, Map<String, Double> worst) {
        int[] up = IntStream.range(0, (int) value("NUM TELESCOPES"))
                .filter(antenna -> calc.at(antenna, "EL GEOM", second) > 5)
                .toArray();
        for (int to : up) {
            for (String term : List.of("DRY (us)", "WET (us)", "AZ", "EL GEOM", "U (m)", "V (m)", "W (m)")) {
                double difference = ours.at(to, term, second) - calc.at(to, term, second);
                worst.merge(
                        term,
                        Math.abs(term.equals("AZ") ? Math.IEEEremainder(difference, 360) : difference),
                        Math::max);
            }
            worst.merge("station", Math.abs(ours.arrivalS(to, second) - calc.arrivalS(to, second)), Math::max);
            for (int from : up) {
                worst.merge(
                        "baseline", Math.abs(ours.delayS(from, to, second) - calc.delayS(from, to, second)), Math::max);
            }
        }
    }

    @ParameterizedTest
    @Slow
    @NeedsRealData
    @MethodSource("jobs")
    void agreesOnEveryBaseline(String name, double maxPs) throws IOException {
        read(name);
        Command run = Command.run(Stream.concat(Stream.of("vlbi", "delay", rows()), inputs().stream())
                .toArray());
        assertThat(run.err()).isEmpty();
        double delayPs = 1000 * worst(run, "delay_ns", "calc_ns");
        double rate = worst(run, "rate_ps_per_s", "calc_rate");
        double elevationDeg = worst(run, "elevation2_deg", "calc_up");
        double uvM = Math.max(worst(run, "u_m", "calc_east"), worst(run, "v_m", "calc_north"));
        System.out.printf(
                "%s: worst difference %.1f ps, %.3f ps/s, %.4f°, %.0f m%n", name, delayPs, rate, elevationDeg, uvM);

        assertThat(delayPs).isLessThan(maxPs);
        assertThat(rate).isLessThan(0.03);
        assertThat(elevationDeg).isLessThan(0.001);
        if (value("NUM SPACECRAFT") == 0) {
            assertThat(uvM)
                    .as("CALC's hold the aberration, 1e-4 of the baseline")
                    .isLessThan(1300);
        }
    }
}
