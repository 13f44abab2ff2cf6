package org.taud.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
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
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;
import org.taud.cli.testing.Command;
import org.taud.formats.product.ProductReader;
import org.taud.formats.product.Products;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.Mapping;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.testing.Json;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

/** TU Wien's real products, against Orekit. */
class ViennaTest {
    private static final String VMF1_GRID = "VMFG_20181119.H18";
    private static final String VMF3_GRID = "VMF3_20181125.H00";

    @TempDir
    Path tables;

    private static Path data(String name) {
        return RealData.file("troposphere/" + name);
    }

    @BeforeEach
    void gatherTheTables() throws IOException {
        try (Stream<Path> files = Files.list(data("vmf3-bc"))) {
            for (Path file : Stream.concat(files, Stream.of(data("orography_ell"), data("orography_ell_5x5")))
                    .toList()) {
                Files.createSymbolicLink(tables.resolve(file.getFileName()), file);
            }
        }
    }

    private Products read(Path file, Site site, String name) {
        return new Products(new ProductReader(site, OptionalDouble.empty(), List.of(name), tables).read(file));
    }

    private static RadioTroposphere applied(Products products, Site site, String time) {
        var radio = new RadioTroposphere(site);
        radio.setWeather(0, 1000, 10, 0);
        products.apply(radio, Instant.parse(time).toEpochMilli());
        return radio;
    }

    /**
     * Orekit's day of the year starts at noon, and its VMF1 has a year of 365 days. In the south its VMF1 shifts the season
     * twice, which puts it back in the north's: there taud is compared with Orekit half a year on.
     */
    @ParameterizedTest
    @CsvSource({
        VMF1_GRID + ",2018-11-19T18:00:00Z,49.145,12.878,666,0",
        VMF1_GRID + ",2018-11-19T18:00:00Z,19.8,-155.456,3763,0",
        VMF1_GRID + ",2018-11-19T18:00:00Z,-42.8,147.44,65,182.625",
        VMF3_GRID + ",2018-11-25T00:00:00Z,49.145,12.878,666,0.5",
        VMF3_GRID + ",2018-11-25T00:00:00Z,78.93,11.87,87,0.5",
        VMF3_GRID + ",2018-11-25T00:00:00Z,-63.32,-57.9,40,0.5"
    })
    void aGridAgreesWithOrekit(
            String name, String time, double latitudeDeg, double longitudeDeg, double heightM, double daysOn)
            throws Exception {
        boolean isVmf1 = name.equals(VMF1_GRID);
        var point = new GeodeticPoint(Math.toRadians(latitudeDeg), Math.toRadians(longitudeDeg), heightM);
        var loader = new ViennaModelCoefficientsLoader(
                "",
                point.getLatitude(),
                point.getLongitude(),
                isVmf1 ? ViennaModelType.VIENNA_ONE : ViennaModelType.VIENNA_THREE,
                new DataProvidersManager());
        try (InputStream in = Files.newInputStream(data(name))) {
            loader.loadData(in, name);
        }
        var a = new ConstantViennaAProvider(new ViennaACoefficients(loader.getA()[0], loader.getA()[1]));
        AbstractVienna orekit =
                isVmf1 ? new ViennaOne(a, null, null, Orekit.UTC) : new ViennaThree(a, null, null, Orekit.UTC);
        var site = new Site(latitudeDeg, longitudeDeg, heightM);
        RadioTroposphere radio = applied(read(data(name), site, ""), site, time);

        assertThat(radio.hydrostaticCoefficients().a()).isCloseTo(loader.getA()[0], within(1e-15));
        assertThat(radio.wetCoefficients().a()).isCloseTo(loader.getA()[1], within(1e-15));
        radio.useWetDelay(0.2);
        for (double elevationDeg : new double[] {3, 10, 30}) {
            double elevationRad = Math.toRadians(elevationDeg);
            double[] factors = orekit.mappingFactors(
                    new TrackingCoordinates(0, elevationRad, 0),
                    point,
                    Orekit.date(time).shiftedBy(86_400 * daysOn));
            // Orekit's VMF3 leaves the height correction to its caller.
            double dry =
                    factors[0] + (isVmf1 ? 0 : TroposphericModelUtils.computeHeightCorrection(elevationRad, heightM));
            double differenceM = radio.slantM(0, elevationDeg) - (radio.zhdM() * dry + 0.2 * factors[1]);
            System.out.println(
                    name + " at " + latitudeDeg + ", " + elevationDeg + "° up: worst difference " + differenceM + " m");
            assertThat(differenceM).isCloseTo(0, within(!isVmf1 ? 1e-9 : elevationDeg < 10 ? 1e-3 : 1e-5));
        }
    }

    @Test
    void vmf3MeetsTheCaseAtWettzell() {
        var site = new Site(49.145, 12.878, 666);
        Products products = read(data("vmf3_sitewise_2024014_slice.vmf3_g"), site, "wtzr");
        RadioTroposphere radio = applied(products, site, "2024-01-14T00:00:00Z");

        assertThat(radio.hydrostaticCoefficients().a()).isEqualTo(0.00119176);
        assertThat(radio.hydrostaticCoefficients().b()).isCloseTo(0.00265829718, within(5e-12));
        assertThat(radio.hydrostaticCoefficients().c()).isCloseTo(0.0571404525, within(5e-11));
        assertThat(radio.wetCoefficients().b()).isCloseTo(0.00133775962, within(5e-12));
        assertThat(radio.wetCoefficients().c()).isCloseTo(0.0396527392, within(5e-11));
        assertThat(radio.mappingHeightM()).isZero();
        assertThat(products.zwdM()).isEqualTo(0.0351);
    }

    @Test
    void siteWiseVmf1IsInterpolatedInTime() {
        var site = new Site(16.26, -61.53, -25);
        RadioTroposphere radio = applied(read(data("2013001.vmf1_g"), site, "ABMF"), site, "2013-01-01T03:00:00Z");

        assertThat(radio.mapping()).isEqualTo(Mapping.VMF1);
        assertThat(radio.hydrostaticCoefficients().a()).isCloseTo((0.00127409 + 0.00127497) / 2, within(1e-15));
    }

    /** The two grids are six days apart and have different nodes, yet must both give a pressure that fits the height. */
    @ParameterizedTest
    @CsvSource({"19.8,-155.456,3763,650", "29.66,91.1,3620,652", "0.1,-0.1,17,1011", "-89.9,100,2800,680"})
    void aGridsZenithDelayIsCarriedToTheSitesHeight(
            double latitudeDeg, double longitudeDeg, double heightM, double usualHpa) {
        var site = new Site(latitudeDeg, longitudeDeg, heightM);
        Products vmf1 = read(data(VMF1_GRID), site, "");
        Products vmf3 = read(data(VMF3_GRID), site, "");
        applied(vmf1, site, "2018-11-19T18:00:00Z");
        applied(vmf3, site, "2018-11-25T00:00:00Z");

        assertThat(List.of(vmf1.zhdM(), vmf3.zhdM()))
                .allSatisfy(zhdM -> assertThat(zhdM / 0.0022768).isCloseTo(usualHpa, within(20.0)));
    }

    /** At a node: 87.5° N, 2.5° E has zhd 2.3281 m and zwd 0.0196 m at 19.36 m. */
    @Test
    void theZenithDelaysOfANodeFollowThePublishedHeightLaws() {
        var site = new Site(87.5, 2.5, 1019.36);
        Products products = read(data(VMF3_GRID), site, "");
        applied(products, site, "2018-11-25T00:00:00Z");

        assertThat(products.zhdM()).isCloseTo(2.3281 * Math.pow(0.9774, 5.225) * (1 + 0.28e-3 / 1.00236), within(1e-6));
        assertThat(products.zwdM()).isCloseTo(0.0196 * Math.exp(-0.5), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2000,line 2000: the file is cut short", "-500,line 500: this is not the node"})
    void aGridThatLacksRowsIsRefused(int line, String message) throws IOException {
        var lines = new ArrayList<>(Files.readAllLines(data(VMF3_GRID)));
        lines.subList(line > 0 ? line : -line - 1, line > 0 ? lines.size() : -line)
                .clear();
        Path damaged = Files.write(tables.resolve("damaged"), lines);

        assertThatThrownBy(() -> read(damaged, new Site(80, 0, 0), "")).hasMessageContaining(message);
    }

    @Test
    void mariniMurrayAgreesWithOrekit() {
        double vapourPa = 0.6 * 611 * Math.pow(10, 7.5 * 12 / (237.3 + 12));
        var weather = new PressureTemperatureHumidity(540, 95_000, 285.15, vapourPa, Double.NaN, Double.NaN);
        double expectedM = new org.orekit.models.earth.troposphere.MariniMurray(
                        694.3, TroposphericModelUtils.NANO_M, new ConstantPressureTemperatureHumidityProvider(weather))
                .pathDelay(
                        new TrackingCoordinates(0, Math.toRadians(12), 0),
                        new GeodeticPoint(Math.toRadians(47), 0, 540),
                        new double[0],
                        AbsoluteDate.ARBITRARY_EPOCH)
                .getDelay();
        Command slant = Command.run(
                (Object[]) ("slant --model marini-murray --latitude 47 --height 540 --pressure 950 --temperature 12 "
                                + "--humidity 60 --wavelength 694.3 --elevation 12 --json")
                        .split(" "));

        assertThat(number(Json.parse(slant.out()), "slant_m")).isCloseTo(expectedM, within(1e-9));
    }
}
