package org.taud.formats.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.models.geodesy.Site;
import org.taud.models.raytrace.Level;
import org.taud.models.raytrace.RayTracer;
import org.taud.models.raytrace.WeatherModel;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.Pmf;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;
import org.taud.testing.Slow;

/** Real files of the GFS and of ERA5, against an independent tracing and the conventional model. */
@Slow
class RealWeatherTest {
    private static final String REGIONAL = "gfs.pgrb2.0p25.f006";
    private static final String GLOBAL = "gfs.t12z.pgrbf120.2p5deg.grib2";
    private static final String ERA5 = "ERA-5_2018_03_27_T13_00_00.nc";
    private static final String ON_LEVELS =
            "grib_copy -w typeOfLevel=isobaricInhPa/isobaricInPa,shortName=gh/t/r IN OUT.all && ";

    private static Path file(String name) {
        return RealData.file("weather/" + name);
    }

    /** By the paper's formula, from a1 to a3 and the five gradients. */
    private static double slantMm(double[] v, double zenithM, double azimuthDeg, double elevationDeg) {
        double sin = Math.sin(Math.toRadians(elevationDeg));
        double north = Math.cos(Math.toRadians(azimuthDeg));
        double east = Math.sin(Math.toRadians(azimuthDeg));
        return 1000 * zenithM * (1 + v[0] / (1 + v[1] / (1 + v[2]))) / (sin + v[0] / (sin + v[1] / (sin + v[2])))
                + (v[3] * north + v[4] * east + v[5] * north * north + v[6] * north * east + v[7] * east * east)
                        / (sin * Math.tan(Math.toRadians(elevationDeg)) + 0.0032);
    }

    /** Both functions are given the expected zenith delay. */
    private static double worstMm(Pmf pmf, Map<String, String> row, double elevationDeg) {
        double zenithM = Csv.number(row, "expected_zenith_m");
        double[] ours = {pmf.a1(), pmf.a2(), pmf.a3(), pmf.gnMm(), pmf.geMm(), pmf.gnnMm(), pmf.gneMm(), pmf.geeMm()};
        double[] theirs = Stream.of("a1", "a2", "a3", "gn_mm", "ge_mm", "gnn_mm", "gne_mm", "gee_mm")
                .mapToDouble(name -> Csv.number(row, "expected_" + name))
                .toArray();
        return IntStream.range(0, 36)
                .mapToDouble(i -> Math.abs(
                        slantMm(ours, zenithM, 10 * i, elevationDeg) - slantMm(theirs, zenithM, 10 * i, elevationDeg)))
                .max()
                .orElseThrow();
    }

    /** The air of one node at a pressure, linear between the two levels around it; under the lowest, that level's. */
    private static Level air(List<Level> levels, double pressureHpa) {
        Comparator<Level> byPressure = Comparator.comparingDouble(Level::pressureHpa);
        Level above = levels.stream()
                .filter(l -> l.pressureHpa() < pressureHpa)
                .max(byPressure)
                .orElseThrow();
        return levels.stream()
                .filter(l -> l.pressureHpa() >= pressureHpa)
                .min(byPressure)
                .map(below -> {
                    double up = (below.pressureHpa() - pressureHpa) / (below.pressureHpa() - above.pressureHpa());
                    return new Level(
                            pressureHpa,
                            0,
                            below.temperatureK() + up * (above.temperatureK() - below.temperatureK()),
                            below.humidity() + up * (above.humidity() - below.humidity()));
                })
                .orElse(above);
    }

    /** With what a meteo sensor at the site would read: the model's air, bilinear between the four nodes around it. */
    private static OpticalTroposphere conventional(
            WeatherModel weather, Site site, double wavelengthNm, double pressureHpa) {
        double north = weather.lattice().row(site.latitudeDeg());
        double east = weather.lattice().column(site.longitudeDeg());
        double temperatureK = 0;
        double humidity = 0;
        for (int node = 0; node < 4; node++) {
            int i = (int) north + node / 2;
            int j = (int) east + node % 2;
            double weight = (1 - Math.abs(north - i)) * (1 - Math.abs(east - j));
            Level air = air(weather.levels(i, j), pressureHpa);
            temperatureK += weight * air.temperatureK();
            humidity += weight * air.humidity();
        }
        var conventional = new OpticalTroposphere(site, wavelengthNm);
        conventional.setWeather(
                0,
                pressureHpa,
                temperatureK - 273.15,
                Math.min(100, 100 * humidity / Level.specificHumidity(pressureHpa, temperatureK, 100)));
        return conventional;
    }

    @Test
    @NeedsRealData
    void meetsTheIndependentTraces() throws IOException {
        List<Map<String, String>> rows = Csv.read(Checkout.vectors("pmf-traced.csv"));
        assertThat(rows).hasSize(21);
        for (Map<String, String> row : rows) {
            var site = new Site(
                    Csv.number(row, "latitude_deg"), Csv.number(row, "longitude_deg"), Csv.number(row, "height_m"));
            double wavelengthNm = Csv.number(row, "wavelength_nm");
            try (var files = WeatherFiles.open(List.of(file(row.get("file")).toString()))) {
                WeatherModel weather = files.snapshots().get(0).around(site);
                var tracer = new RayTracer(weather, site, 0, wavelengthNm);
                Pmf pmf = Pmf.fit(tracer.slantM(0, 90), tracer.slants());

                assertThat(files.snapshots().get(0).time()).hasToString(row.get("time"));
                assertThat(worstMm(pmf, row, 10)).as("%s", row).isLessThan(0.3);
                assertThat(worstMm(pmf, row, 20)).as("%s", row).isLessThan(0.3);
                assertThat(pmf.gnMm()).isCloseTo(Csv.number(row, "expected_gn_mm"), within(0.003));
                assertThat(pmf.geMm()).isCloseTo(Csv.number(row, "expected_ge_mm"), within(0.003));
                assertThat(tracer.pressureHpa()).isCloseTo(Csv.number(row, "expected_pressure_hpa"), within(0.1));
                assertThat(pmf.zenithM())
                        .isCloseTo(Csv.number(row, "expected_zenith_m"), within(5e-4))
                        .isCloseTo(
                                conventional(weather, site, wavelengthNm, tracer.pressureHpa())
                                        .zenithM(),
                                within(0.0029));
            }
        }
    }

    private static DoubleStream missesMm(OpticalTroposphere conventional, List<Pmf.Slant> traced, double elevationDeg) {
        return traced.stream()
                .filter(slant -> slant.elevationDeg() == elevationDeg)
                .mapToDouble(slant -> 1000 * (conventional.slantM(slant.azimuthDeg(), elevationDeg) - slant.delayM()));
    }

    /** The sites are spread evenly over the globe from 64° S to 64° N, and are 500 m above sea level. */
    @Test
    @NeedsRealData
    void theConventionalModelMissesTheTracedSlantsByWhatTheManualSays() throws IOException {
        var random = new Random(1);
        var highMm = new DescriptiveStatistics();
        var lowMm = new DescriptiveStatistics();
        var worstLowMm = new DescriptiveStatistics();
        var gradientsMm = new DescriptiveStatistics();
        try (var files = WeatherFiles.open(List.of(file(GLOBAL).toString()))) {
            for (int i = 0; i < 100; i++) {
                var site =
                        new Site(Math.toDegrees(Math.asin(random.nextDouble(-0.9, 0.9))), random.nextDouble(360), 500);
                WeatherModel weather = files.snapshots().get(0).around(site);
                var tracer = new RayTracer(weather, site, 0, 532);
                OpticalTroposphere conventional = conventional(weather, site, 532, tracer.pressureHpa());
                List<Pmf.Slant> slants = tracer.slants();
                missesMm(conventional, slants, 30).forEach(highMm::addValue);
                missesMm(conventional, slants, 10).forEach(lowMm::addValue);
                worstLowMm.addValue(
                        missesMm(conventional, slants, 10).map(Math::abs).max().orElseThrow());
                Pmf pmf = Pmf.fit(tracer.slantM(0, 90), slants);
                gradientsMm.addValue(Math.hypot(pmf.gnMm(), pmf.geMm()));
            }
        }

        assertThat(highMm.getQuadraticMean()).isCloseTo(2, within(0.5));
        assertThat(lowMm.getQuadraticMean()).isCloseTo(9, within(0.5));
        assertThat(worstLowMm.getQuadraticMean()).isCloseTo(14, within(0.5));
        assertThat(gradientsMm.getQuadraticMean()).isCloseTo(0.35, within(0.005));
    }

    @ParameterizedTest
    @NeedsRealData
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                REGIONAL + "#0.02#" + ON_LEVELS + "REPACK 0 0 <OUT.all >OUT",
                REGIONAL + "#0.02#" + ON_LEVELS + "REPACK 2 0 <OUT.all >OUT",
                REGIONAL + "#0.02#" + ON_LEVELS
                        + "grib_set -s swapScanningLat=1 OUT.all OUT.swapped && grib_set -r -s bitmapPresent=1 OUT.swapped OUT",
                ERA5 + "#1e-4#nccopy -k nc4 -d 4 -s -c time/1,level/5,latitude/7,longitude/30 IN OUT",
                ERA5 + "#1e-4#ncdump -p 9,17 IN | " + NetcdfTest.AS_TODAY
                        + " | ncgen -k nc4 -o OUT.plain && nccopy -d 1 -s OUT.plain OUT"
            })
    void repackingChangesNoSlant(String name, double toleranceMm, String command, @TempDir Path folder)
            throws Exception {
        Site site = name.equals(ERA5) ? new Site(19.033, -98.314, 2170) : Weather.SITE;

        assertThat(Weather.slantsMm(Weather.convert(file(name), command, folder.resolve("converted")), site))
                .containsExactly(Weather.slantsMm(file(name), site), within(toleranceMm));
    }
}
