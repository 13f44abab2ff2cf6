package org.taud.cli.slr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.files.ilrs.CPF;
import org.orekit.models.earth.troposphere.MendesPavlisModel;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.models.geodesy.Site;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.testing.LightTime;
import org.taud.testing.NeedsRealData;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

/** {@code slr residuals} on the made-up pass of {@code tests/cases/slr}, and on real ranges to LAGEOS. */
class ResidualsCommandTest {
    private static final Path CASES = Checkout.ROOT.resolve("tests/cases/slr");
    private static final Vector3D STATION = new Vector3D(6_100_000, 900_000, 1_630_000);

    /** A flight time is rounded to a picosecond, which is 0.075 mm of range either way. */
    private static final double ROUNDING_M = 1e-4;

    @TempDir
    Path folder;

    private static String good() throws IOException {
        return Files.readString(CASES.resolve("good.np2"));
    }

    /** The pattern is replaced where it first occurs, which is in the first pass. */
    private Command changed(String pattern, String replacement, Object... more) throws IOException {
        return residuals(good().replaceFirst(pattern, replacement), more);
    }

    private Command residuals(String crd, Object... more) throws IOException {
        return run(
                CASES.resolve("ball.cpf"),
                CASES.resolve("stations.snx"),
                CASES.resolve("ecc.snx"),
                Made.file(folder.resolve("pass.np2"), crd),
                more);
    }

    private static Command run(Path cpf, Path stations, Path eccentricities, Path crd, Object... more) {
        return Command.run(Stream.concat(
                        Stream.of(
                                "slr",
                                "residuals",
                                "--cpf",
                                cpf,
                                "--stations",
                                stations,
                                "--eccentricities",
                                eccentricities,
                                crd),
                        Stream.of(more))
                .toArray());
    }

    private static double[] column(Command run, String name) {
        return run.rows().stream().mapToDouble(row -> Csv.number(row, name)).toArray();
    }

    /** The geometric range, the troposphere and the relativistic delay of a shot at the ball, without taud's code. */
    private static double[] partsM(double secondOfDay) {
        CPF cpf = Orekit.cpf(CASES.resolve("ball.cpf"));
        List<CPF.CPFCoordinate> table = cpf.getSatellites().get("9900001").getCoordinates();
        AbsoluteDate firing = table.get(0).getDate().shiftedBy(secondOfDay);
        double rangeM = LightTime.rangeM(STATION, afterS -> LightTime.interpolate(table, firing.shiftedBy(afterS)));
        Vector3D target = LightTime.interpolate(table, firing.shiftedBy(rangeM / LightTime.C_M_PER_S));
        GeodeticPoint site = new OneAxisEllipsoid(
                        6378137, 1 / 298.257223563, cpf.getHeader().getRefFrame())
                .transform(STATION, cpf.getHeader().getRefFrame(), firing);
        double elevationRad = Math.PI / 2 - Vector3D.angle(site.getZenith(), target.subtract(STATION));
        // Half of saturation at 15 °C is 856 Pa.
        var weather = new PressureTemperatureHumidity(site.getAltitude(), 100_000, 288.15, 856, Double.NaN, Double.NaN);
        double troposphereM = new MendesPavlisModel(
                        new ConstantPressureTemperatureHumidityProvider(weather), 532, TroposphericModelUtils.NANO_M)
                .pathDelay(new TrackingCoordinates(0, elevationRad, 0), site, new double[0], firing)
                .getDelay();
        double radiiM = STATION.getNorm() + target.getNorm();
        return new double[] {rangeM, troposphereM, 8.870_056e-3 * Math.log((radiiM + rangeM) / (radiiM - rangeM))};
    }

    private static double rms(List<Map<String, String>> rows, ToDoubleFunction<Map<String, String>> metres) {
        return Math.sqrt(
                rows.stream().mapToDouble(metres).map(m -> m * m).average().orElseThrow());
    }

    private static double gradientM(Map<String, String> row, double gnMm, double geeMm) {
        double azimuth = Math.toRadians(Csv.number(row, "azimuth_deg"));
        double elevation = Math.toRadians(Csv.number(row, "elevation_deg"));
        return (gnMm * Math.cos(azimuth) + geeMm * Math.pow(Math.sin(azimuth), 2))
                / 1000
                / (Math.sin(elevation) * Math.tan(elevation) + 0.0032);
    }

    @Test
    void eachPartOfARangeIsThatOfAPlainSolution() throws IOException {
        List<String[]> records = good().lines()
                .filter(line -> line.startsWith("11 "))
                .map(line -> line.split(" "))
                .toList();
        List<Map<String, String>> rows = residuals(good()).rows();

        assertThat(rows).hasSize(6);
        assertThat(rows.get(0)).containsEntry("station", "9001").containsEntry("time", "2025-03-01T00:10:00Z");
        for (int i = 0; i < rows.size(); i++) {
            double[] partsM = partsM(Double.parseDouble(records.get(i)[1]));
            assertThat(Double.parseDouble(records.get(i)[2]) * LightTime.C_M_PER_S / 2)
                    .as("the made-up range")
                    .isCloseTo(DoubleStream.of(partsM).sum(), within(ROUNDING_M));
            assertThat(Csv.number(rows.get(i), "range_m")).isCloseTo(partsM[0], within(1e-6));
            assertThat(Csv.number(rows.get(i), "troposphere_m")).isCloseTo(partsM[1], within(1e-5));
            // Without --relativity, that delay stays in the residual.
            assertThat(Csv.number(rows.get(i), "residual_m")).isCloseTo(partsM[2], within(ROUNDING_M));
        }
    }

    @ParameterizedTest
    @CsvSource({"stations.snx,ecc.snx", "stations-blank-lines.snx,ecc-history.snx"})
    void perfectRangesLeaveNoResidual(String stations, String eccentricities) {
        Command run = run(
                CASES.resolve("ball.cpf"),
                CASES.resolve(stations),
                CASES.resolve(eccentricities),
                CASES.resolve("good.np2"),
                "--relativity",
                "--centre-of-mass=0");

        assertThat(column(run, "residual_m")).containsExactly(new double[6], within(ROUNDING_M));
        assertThat(run.err()).contains("6 ranges, 0.000 m rms").hasLineCount(1);
    }

    /** The ranges are to the centre of the ball and hold the troposphere, whatever the flags say. */
    @ParameterizedTest
    @CsvSource({"0 0,0,0.251", "1 0,1,0.251", "0 1,0,0"})
    void aCorrectionThatTheStationAppliedIsNotAppliedAgain(String flags, int tropospheres, double offsetM)
            throws IOException {
        Command run = changed("0 0 0 1 0 2 0", flags + " 0 1 0 2 0", "--relativity", "--centre-of-mass=0.251");

        assertThat(column(run, "residual_m")[0]).isCloseTo(tropospheres * partsM(600)[1] + offsetM, within(ROUNDING_M));
    }

    @ParameterizedTest
    @CsvSource({
        "TEST 9001,TEST 9998,3,has no station 9998",
        "ball 9900001,other 9900002,3,no CPF is for this target",
        "H4 1 2025 3 1 0 10 0 2025 3 1,H4 1 2025 3 2 0 10 0 2025 3 2,3,outside the CPF",
        "20 600.0,00 600.0,3,record 20",
        "1 0 2 0,1 0 1 0,3,not two-way",
        "1 0 2 0,0 0 2 0,3,system delay has not been taken off",
        "11 (600.0 .* std 2) .*,10 $1 1,5,marked them as noise",
        "11 600.0,11 479.9,5,not four steps inside the CPF",
        "11 600.0,11 480.1,6,6 ranges"
    })
    void whatCannotBeComparedIsNamedAndTheRestGoesOn(String pattern, String replacement, int rows, String message)
            throws IOException {
        Command run = changed(pattern, replacement);

        assertThat(run.exit()).isZero();
        assertThat(run.rows()).hasSize(rows);
        assertThat(run.err()).contains(message);
    }

    @Test
    void theExitCodeIsOneIfNothingRemains() throws IOException {
        Command run = residuals(good().replace("TEST 9001", "TEST 9998"));

        assertThat(run.exit()).isOne();
        assertThat(run.err()).contains("no range could be compared");
    }

    /** One pass, whose ranges have a bias of 0.1 m and a scatter of 0.02 m. */
    private static String noisyPass(int ranges) throws IOException {
        var random = new Random(1);
        return good().split("11 600")[0]
                + IntStream.range(0, ranges)
                        .mapToObj(i -> "11 " + (600 + 200 * i) + " "
                                + 2
                                        * (DoubleStream.of(partsM(600 + 200 * i))
                                                        .sum()
                                                + random.nextGaussian(0.1, 0.02))
                                        / LightTime.C_M_PER_S
                                + " std 2\n")
                        .collect(Collectors.joining())
                + "H8\n";
    }

    @Test
    void theComparisonsFiguresAreThoseOfTheTable() throws IOException {
        String pass = noisyPass(5);
        double[] residualsM = column(residuals(pass), "residual_m");
        var statistics = new DescriptiveStatistics(residualsM);
        var line = new SimpleRegression();
        for (int i = 0; i < residualsM.length; i++) {
            line.addData(partsM(600.5 + 200 * i)[0] - partsM(599.5 + 200 * i)[0], residualsM[i]);
        }
        JsonNode fcula = Json.parse(residuals(pass, "--json").out()).at("/stations/9001/every_elevation/fcula");

        assertThat(number(fcula, "mean_m"))
                .isCloseTo(statistics.getMean(), within(1e-6))
                .isCloseTo(0.1, within(0.03));
        assertThat(number(fcula, "std_m")).isCloseTo(statistics.getStandardDeviation(), within(1e-6));
        assertThat(number(fcula, "fitted_rms_m")).isCloseTo(Math.sqrt(line.getSumSquaredErrors() / 5), within(1e-6));
    }

    @Test
    void noBiasesAreFittedToFourRanges() throws IOException {
        JsonNode comparison = Json.parse(residuals(noisyPass(4), "--json").out());

        assertThat(comparison
                        .at("/stations/9001/every_elevation/fcula/fitted_rms_m")
                        .isNull())
                .isTrue();
    }

    /** Each station has one more marker, in the legend. */
    private static void assertPlotHasEveryRangeTwice(Path plot, int ranges, String... stations) throws Exception {
        var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plot.toFile());

        assertThat(svg.getDocumentElement().getTextContent()).contains(stations).contains("residual (m)");
        assertThat(Files.readString(plot).lines().filter(line -> line.contains("z\" fill")))
                .hasSize(2 * (ranges + stations.length));
    }

    @Test
    void thePlotIsSvgWithEveryRangeTwice() throws Exception {
        residuals(good(), "--plot", folder.resolve("residuals.svg"));

        assertPlotHasEveryRangeTwice(folder.resolve("residuals.svg"), 6, "9001");
    }

    /** The ranges are given a north gradient of 2 mm, which only the models with gradients take off again. */
    @Test
    void theComparisonFindsTheModelThatMadeTheRanges() throws IOException {
        Path cpf = Made.cpf(folder.resolve("sat.cpf"), "sat", Made.START, 60, 0);
        Path product = Made.file(
                folder.resolve("pmf.csv"),
                "time,a1,a2,a3,gn_mm,gee_mm\n2027-03-01,0.0012,0.0028,0.06,2,0.5\n2027-03-02,0.0012,0.0028,0.06,2,0.5\n");
        var site = new Site(45, 6, 100);
        String xyz = site.xM() + "," + site.yM() + "," + site.zM();
        var crd = new StringBuilder("H1 CRD 2 2027 3 1 9\nH2 SITE 1234 1 1 4 NET\nH3 sat 1234501 1 1 0 1 1\n"
                + "H4 1 2027 3 1 0 30 0 2027 3 1 4 30 0 0 0 0 0 1 0 2 0\nC0 0 532 std\n20 9000 1000 283.15 50 0\n");
        List<Map<String, String>> shots = Command.run((Object[]) ("slr predict --cpf " + cpf + " --station " + xyz
                                + " --from 2027-03-01T00:30Z --to 2027-03-01T04:30Z"
                                + " --step 600 --pressure 1000 --temperature 10 --humidity 50 --products " + product)
                        .split(" "))
                .rows();
        shots.forEach(row -> crd.append("11 "
                + Duration.between(Made.START, Instant.parse(row.get("time"))).toSeconds() + " "
                + row.get("flight_time_s") + " std 2\n"));
        Path sinex = Made.file(folder.resolve("site.snx"), """
                %%=SNX 2.02
                +SOLUTION/ESTIMATE
                 1 STAX 1234 A 1 10:001:00000 m 2 %s 0
                 2 STAY 1234 A 1 10:001:00000 m 2 %s 0
                 3 STAZ 1234 A 1 10:001:00000 m 2 %s 0
                -SOLUTION/ESTIMATE
                +SITE/ECCENTRICITY
                 1234 A 1 L 00:000:00000 00:000:00000 XYZ 1.0000 0.0000 0.0000
                -SITE/ECCENTRICITY
                %%ENDSNX
                """.formatted(site.xM() - 1, site.yM(), site.zM()));
        Command run = Command.run(
                "slr",
                "residuals",
                "--cpf",
                cpf,
                "--stations",
                sinex,
                "--eccentricities",
                sinex,
                "--relativity",
                "--json",
                "--products",
                product,
                Made.file(folder.resolve("made.npt"), crd + "H8\n"));

        JsonNode low = Json.parse(run.out()).at("/stations/1234/below_15_deg");
        List<Map<String, String>> lowShots = shots.stream()
                .filter(row -> Csv.number(row, "elevation_deg") < 15)
                .toList();
        assertThat(lowShots)
                .hasSizeBetween(3, shots.size() - 1)
                .hasSize(low.get("ranges").asInt());
        assertThat(number(low.get("pmf_both_orders"), "rms_m")).isLessThan(1e-6);
        assertThat(number(low.get("pmf_first_order"), "rms_m"))
                .isCloseTo(rms(lowShots, row -> gradientM(row, 0, 0.5)), within(1e-6));
        assertThat(number(low.get("pmf"), "rms_m"))
                .isCloseTo(rms(lowShots, row -> gradientM(row, 2, 0.5)), within(1e-6));
        // FCULa's a1 is 0.00005 higher than the product's, which maps to less delay.
        assertThat(number(low.get("fcula"), "mean_m")).isGreaterThan(number(low.get("pmf"), "mean_m") + 0.005);
    }

    private static Command lageos(Object... more) {
        return run(
                RealData.file("slr/lageos2_cpf_160213_5441.sgf"),
                RealData.file("slr/SLRF2014_POS+VEL_2030.0_200428.snx"),
                RealData.file("slr/ecc_une.snx"),
                RealData.file("slr/lageos2_20160214.npt"),
                more);
    }

    /** The expected figures are from an independent computation. */
    @Test
    @NeedsRealData
    void lageosMeetsItsPrediction() throws Exception {
        Command run = lageos("--centre-of-mass=0.251", "--plot", folder.resolve("residuals.svg"));
        List<Map<String, String>> rows = run.rows();

        assertThat(rows).hasSize(51);
        assertThat(rms(rows, row -> Csv.number(row, "residual_m"))).isCloseTo(0.116, within(0.0005));
        assertThat(rms(rows, row -> Csv.number(row, "residual_m") + Csv.number(row, "troposphere_m")))
                .isCloseTo(3.391, within(0.0005));
        Map<String, String> first = rows.get(0);
        assertThat(first).containsEntry("station", "7090").containsEntry("time", "2016-02-13T13:43:02.400562600Z");
        assertThat(Csv.number(first, "azimuth_deg")).isCloseTo(211.7519, within(5e-5));
        assertThat(Csv.number(first, "elevation_deg")).isCloseTo(67.4545, within(5e-5));
        assertThat(Csv.number(first, "range_m")).isCloseTo(5881524.655, within(5e-4));
        assertThat(Csv.number(first, "troposphere_m")).isCloseTo(2.5787, within(5e-5));
        assertThat(Csv.number(first, "residual_m")).isCloseTo(0.174, within(5e-4));
        assertThat(run.err()).contains("line 40: 7090 to lageos2", "outside the CPF", "2 ranges: left out");
        assertPlotHasEveryRangeTwice(folder.resolve("residuals.svg"), 51, "7090", "7119", "7941");
        JsonNode matera =
                Json.parse(lageos("--centre-of-mass=0.251", "--json").out()).at("/stations/7941");
        assertThat(number(matera.at("/every_elevation/fcula"), "mean_m")).isCloseTo(-0.121, within(5e-4));
    }
}
