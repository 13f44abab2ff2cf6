package org.taud.formats.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.data.DataProvidersManager;
import org.orekit.models.earth.troposphere.AbstractVienna;
import org.orekit.models.earth.troposphere.ConstantViennaAProvider;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.troposphere.ViennaACoefficients;
import org.orekit.models.earth.troposphere.ViennaModelCoefficientsLoader;
import org.orekit.models.earth.troposphere.ViennaModelType;
import org.orekit.models.earth.troposphere.ViennaOne;
import org.orekit.models.earth.troposphere.ViennaThree;
import org.orekit.utils.TrackingCoordinates;
import org.taud.formats.testing.Made;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.Air;
import org.taud.models.troposphere.Mapping;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.testing.NeedsRealData;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

/** Files in TU Wien's formats, made-up and real, against Orekit and the published formulas. */
class ViennaFilesTest {
    private static final String VMF1_GRID = "VMFG_20181119.H18";
    private static final String VMF3_GRID = "VMF3_20181125.H00";
    private static final String VMF1_TIME = "2018-11-19T18:00:00Z";
    private static final String VMF3_TIME = "2018-11-25T00:00:00Z";

    /** Holds the two made-up grids, and the made-up tables. */
    @TempDir
    static Path made;

    @TempDir
    Path folder;

    /** The values of a made-up grid change from node to node without order, so a wrong node cannot pass. */
    private static void makeGrid(String name, String type, String epoch, String range, double[] first, double[] step)
            throws IOException {
        var random = new Random(1);
        var text = new StringBuilder("! Version: 1.0\n! Source: made up\n! Data_types: " + type
                + " (lat lon ah aw zhd zwd)\n! Epoch: " + epoch
                + " 00 0.0\n! Scale_factor: 1.e+00\n! Range/resolution: " + range + "\n! Comment: none\n");
        for (double latitudeDeg = first[0]; latitudeDeg >= -first[0]; latitudeDeg -= step[0]) {
            for (double longitudeDeg = first[1]; longitudeDeg < 360; longitudeDeg += step[1]) {
                text.append(latitudeDeg + " " + longitudeDeg + " 0.00" + random.nextInt(115_000, 128_000) + " 0.000"
                        + random.nextInt(40_000, 70_000) + " 2.3000 0.2000\n");
            }
        }
        Files.writeString(made.resolve(name), text);
    }

    /** Each node's height is 10 m for each row from the north, and 1 m for each column. */
    private static String heights(int rows, int columns) {
        return IntStream.range(0, rows * columns)
                .mapToObj(node -> 10 * (node / columns) + node % columns + "\n")
                .collect(Collectors.joining());
    }

    @BeforeAll
    static void makeTheGrids() throws IOException {
        makeGrid(VMF1_GRID, "VMF1", "2018 11 19 18", "-90 90 0 360 2 2.5", new double[] {90, 0}, new double[] {2, 2.5});
        makeGrid(
                VMF3_GRID, "VMF3", "2018 11 25 00", "-87.5 87.5 2.5 357.5 5 5", new double[] {87.5, 2.5}, new double[] {
                    5, 5
                });
        Made.vmf3Tables(made);
        Files.writeString(made.resolve("orography_ell"), "90 -90 0 360 2 2.5\n" + heights(91, 145));
        Files.writeString(made.resolve("orography_ell_5x5"), heights(36, 72));
    }

    private static Path real(String name) {
        return RealData.file("troposphere/" + name);
    }

    private Path realTables() throws IOException {
        try (Stream<Path> files = Files.list(real("vmf3-bc"))) {
            for (Path file : Stream.concat(files, Stream.of(real("orography_ell"), real("orography_ell_5x5")))
                    .toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder;
    }

    private static Products read(Path file, Site site, String name, Path tables) {
        return new Products(new ProductReader(site, OptionalDouble.empty(), List.of(name), tables).read(file));
    }

    private static RadioTroposphere applied(Products products, Site site, String time) {
        var radio = new RadioTroposphere(site);
        radio.setWeather(0, 1000, 10, 0);
        products.apply(radio, Instant.parse(time).toEpochMilli());
        return radio;
    }

    private static String timeOf(String grid) {
        return grid.equals(VMF1_GRID) ? VMF1_TIME : VMF3_TIME;
    }

    /** The coefficients ah and aw, as Orekit interpolates them. */
    private static double[] orekitsA(Path grid, Site site) throws Exception {
        var loader = new ViennaModelCoefficientsLoader(
                "",
                Math.toRadians(site.latitudeDeg()),
                Math.toRadians(site.longitudeDeg()),
                grid.endsWith(VMF1_GRID) ? ViennaModelType.VIENNA_ONE : ViennaModelType.VIENNA_THREE,
                new DataProvidersManager());
        try (InputStream in = Files.newInputStream(grid)) {
            loader.loadData(in, grid.toString());
        }
        return loader.getA();
    }

    private static double[] taudsA(RadioTroposphere radio) {
        return new double[] {
            radio.hydrostaticCoefficients().a(), radio.wetCoefficients().a()
        };
    }

    @ParameterizedTest
    @CsvSource({VMF1_GRID + ",19.8,-155.456,VMF1", VMF3_GRID + ",49.145,12.878,VMF3", VMF3_GRID + ",-63.32,-57.9,VMF3"})
    void aGridIsInterpolatedAsOrekitDoesIt(String name, double latitudeDeg, double longitudeDeg, Mapping mapping)
            throws Exception {
        var site = new Site(latitudeDeg, longitudeDeg, 666);
        RadioTroposphere radio = applied(read(made.resolve(name), site, "", made), site, timeOf(name));

        assertThat(taudsA(radio)).containsExactly(orekitsA(made.resolve(name), site), within(1e-15));
        assertThat(radio.mapping()).isEqualTo(mapping);
        assertThat(radio.mappingHeightM()).isEqualTo(666);
    }

    /** Each site is 1000 m above a node, whose row and column give its height. */
    @ParameterizedTest
    @CsvSource({VMF1_GRID + ",44,25,240", VMF3_GRID + ",42.5,17.5,93"})
    void theZenithDelaysOfANodeFollowThePublishedHeightLaws(
            String name, double latitudeDeg, double longitudeDeg, double nodeHeightM) {
        var site = new Site(latitudeDeg, longitudeDeg, nodeHeightM + 1000);
        Products products = read(made.resolve(name), site, "", made);
        applied(products, site, timeOf(name));
        double gravity = 1 - 0.00266 * Math.cos(Math.toRadians(2 * latitudeDeg)) - 0.28e-6 * nodeHeightM;

        assertThat(products.zhdM())
                .isCloseTo(2.3 * Math.pow(0.9774, 5.225) * gravity / (gravity - 0.28e-3), within(1e-9));
        assertThat(products.zwdM()).isCloseTo(0.2 * Math.exp(-0.5), within(1e-9));
    }

    @Test
    void withoutItsHeightsAGridGivesNoWetDelay() throws IOException {
        var site = new Site(45, 0, 0);
        Products products = read(made.resolve(VMF3_GRID), site, "", Made.vmf3Tables(folder));

        assertThat(applied(products, site, VMF3_TIME).mapping()).isEqualTo(Mapping.VMF3);
        assertThat(products.zwdM()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"2000,line 2000: the file is cut short", "-500,line 500: this is not the node"})
    void aGridThatLacksRowsIsRefused(int line, String message) throws IOException {
        var lines = new ArrayList<>(Files.readAllLines(made.resolve(VMF3_GRID)));
        lines.subList(line > 0 ? line : -line - 1, line > 0 ? lines.size() : -line)
                .clear();
        Path damaged = Files.write(folder.resolve("damaged"), lines);

        assertThatThrownBy(() -> read(damaged, new Site(80, 0, 0), "", made)).hasMessageContaining(message);
    }

    @Test
    void siteWiseFilesAreInterpolatedInTimeAndVmf3WinsOverANewerVmf1() throws IOException {
        var reader = new ProductReader(Made.LASER, OptionalDouble.empty(), List.of("dish"), made);
        String rows = Made.vmf1Rows("OTHER") + Made.vmf1Rows("DISH");
        var series = new ArrayList<>(reader.read(Made.file(folder.resolve("a.vmf1_r"), rows)));
        RadioTroposphere vmf1 = applied(new Products(series), Made.LASER, "2027-03-01T02:00:00Z");
        series.addAll(reader.read(
                Made.file(folder.resolve("a.vmf3_r"), rows.replace(" 270.0", "").replace(" 1014.0", ""))));
        RadioTroposphere vmf3 = applied(new Products(series), Made.LASER, "2027-03-01T02:00:00Z");

        assertThat(List.of(vmf1.mapping(), vmf3.mapping())).containsExactly(Mapping.VMF1, Mapping.VMF3);
        assertThat(taudsA(vmf1))
                .containsExactly(new double[] {0.00122, 0.00052}, within(1e-15))
                .isEqualTo(taudsA(vmf3));
        assertThat(List.of(
                        vmf3.hydrostaticCoefficients().b(),
                        vmf3.hydrostaticCoefficients().c(),
                        vmf3.wetCoefficients().b(),
                        vmf3.wetCoefficients().c(),
                        vmf3.mappingHeightM()))
                .containsExactly(0.0027, 0.057, 0.0014, 0.04, 0.0);
    }

    /**
     * Orekit's day of the year starts at noon, and its VMF1 has a year of 365 days. In the south its VMF1 shifts the season
     * twice, which puts it back in the north's: there taud is compared with Orekit half a year on.
     */
    @ParameterizedTest
    @NeedsRealData
    @CsvSource({
        VMF1_GRID + ",49.145,12.878,666,0",
        VMF1_GRID + ",19.8,-155.456,3763,0",
        VMF1_GRID + ",-42.8,147.44,65,182.625",
        VMF3_GRID + ",49.145,12.878,666,0.5",
        VMF3_GRID + ",78.93,11.87,87,0.5",
        VMF3_GRID + ",-63.32,-57.9,40,0.5"
    })
    void aRealGridAgreesWithOrekit(String name, double latitudeDeg, double longitudeDeg, double heightM, double daysOn)
            throws Exception {
        boolean isVmf1 = name.equals(VMF1_GRID);
        var site = new Site(latitudeDeg, longitudeDeg, heightM);
        var point = new GeodeticPoint(Math.toRadians(latitudeDeg), Math.toRadians(longitudeDeg), heightM);
        double[] theirs = orekitsA(real(name), site);
        var a = new ConstantViennaAProvider(new ViennaACoefficients(theirs[0], theirs[1]));
        AbstractVienna orekit =
                isVmf1 ? new ViennaOne(a, null, null, Orekit.UTC) : new ViennaThree(a, null, null, Orekit.UTC);
        RadioTroposphere radio = applied(read(real(name), site, "", realTables()), site, timeOf(name));

        assertThat(taudsA(radio)).containsExactly(theirs, within(1e-15));
        radio.useWetDelay(0.2);
        for (double elevationDeg : new double[] {3, 10, 30}) {
            double elevationRad = Math.toRadians(elevationDeg);
            double[] factors = orekit.mappingFactors(
                    new TrackingCoordinates(0, elevationRad, 0),
                    point,
                    Orekit.date(timeOf(name)).shiftedBy(86_400 * daysOn));
            // Orekit's VMF3 leaves the height correction to its caller.
            double dry =
                    factors[0] + (isVmf1 ? 0 : TroposphericModelUtils.computeHeightCorrection(elevationRad, heightM));
            assertThat(radio.slantM(0, elevationDeg))
                    .isCloseTo(
                            radio.zhdM() * dry + 0.2 * factors[1],
                            within(!isVmf1 ? 1e-14 : elevationDeg < 10 ? 4e-4 : 3e-6));
        }
    }

    @Test
    @NeedsRealData
    void realFilesGiveTheirPublishedValues() throws IOException {
        Path tables = realTables();

        assertVmf3MeetsTheCaseAtWettzell(tables);
        assertSiteWiseVmf1IsInterpolatedInTime(tables);
        assertBothGridsGiveAPressureThatFitsTheHeight(tables);
        assertANodeIsCarriedUpByAKilometre(tables);
        assertTheGuessedWetDelayIsThreeCentimetresOff();
    }

    private static void assertVmf3MeetsTheCaseAtWettzell(Path tables) {
        var site = new Site(49.145, 12.878, 666);
        Products products = read(real("vmf3_sitewise_2024014_slice.vmf3_g"), site, "wtzr", tables);
        RadioTroposphere radio = applied(products, site, "2024-01-14T00:00:00Z");

        assertThat(radio.hydrostaticCoefficients().a()).isEqualTo(0.00119176);
        assertThat(radio.hydrostaticCoefficients().b()).isCloseTo(0.00265829718, within(5e-12));
        assertThat(radio.hydrostaticCoefficients().c()).isCloseTo(0.0571404525, within(5e-11));
        assertThat(radio.wetCoefficients().b()).isCloseTo(0.00133775962, within(5e-12));
        assertThat(radio.wetCoefficients().c()).isCloseTo(0.0396527392, within(5e-11));
        assertThat(radio.mappingHeightM()).isZero();
        assertThat(products.zwdM()).isEqualTo(0.0351);
    }

    private static void assertSiteWiseVmf1IsInterpolatedInTime(Path tables) {
        var site = new Site(16.26, -61.53, -25);
        RadioTroposphere radio =
                applied(read(real("2013001.vmf1_g"), site, "ABMF", tables), site, "2013-01-01T03:00:00Z");

        assertThat(radio.mapping()).isEqualTo(Mapping.VMF1);
        assertThat(radio.hydrostaticCoefficients().a()).isCloseTo((0.00127409 + 0.00127497) / 2, within(1e-15));
    }

    /** The two grids are six days apart and have different nodes. Each row is a site and its normal pressure. */
    private static void assertBothGridsGiveAPressureThatFitsTheHeight(Path tables) {
        double[][] sites = {
            {19.8, -155.456, 3763, 650}, {29.66, 91.1, 3620, 652}, {0.1, -0.1, 17, 1011}, {-89.9, 100, 2800, 680}
        };
        for (double[] row : sites) {
            for (String name : List.of(VMF1_GRID, VMF3_GRID)) {
                var site = new Site(row[0], row[1], row[2]);
                Products products = read(real(name), site, "", tables);
                applied(products, site, timeOf(name));
                assertThat(products.zhdM() / 0.0022768)
                        .as("%s at %s", name, site)
                        .isCloseTo(row[3], within(20.0));
            }
        }
    }

    /** The node at 87.5° N, 2.5° E has zhd 2.3281 m and zwd 0.0196 m at 19.36 m. */
    private static void assertANodeIsCarriedUpByAKilometre(Path tables) {
        var site = new Site(87.5, 2.5, 1019.36);
        Products products = read(real(VMF3_GRID), site, "", tables);
        applied(products, site, VMF3_TIME);

        assertThat(products.zhdM()).isCloseTo(2.3281 * Math.pow(0.9774, 5.225) * (1 + 0.28e-3 / 1.00236), within(1e-6));
        assertThat(products.zwdM()).isCloseTo(0.0196 * Math.exp(-0.5), within(1e-9));
    }

    /** Each row has the traced wet delay, and the weather at the ground from which taud would guess it. */
    private static void assertTheGuessedWetDelayIsThreeCentimetresOff() throws IOException {
        var radio = new RadioTroposphere(new Site(45, 0, 0));
        var errorsM = new DescriptiveStatistics();
        for (String line : Files.readAllLines(real("2013001.vmf1_g"))) {
            double[] row = Stream.of(line.strip().split(" +"))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            radio.setWeather(
                    0, row[6], row[7], Math.min(100, 100 * row[8] / Air.vapourPressureHpa(row[6], row[7], 100)));
            errorsM.addValue(radio.zwdM() - row[4]);
        }

        assertThat(errorsM.getN()).isEqualTo(1756);
        assertThat(errorsM.getQuadraticMean()).isCloseTo(0.033, within(0.0005));
    }
}
