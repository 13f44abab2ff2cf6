package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.formats.weather.WeatherFiles;
import org.taud.models.geodesy.Site;
import org.taud.models.raytrace.Level;
import org.taud.models.raytrace.WeatherModel;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Gfs;
import org.taud.tests.rig.Lab;

/** Real weather, against an independent tracing; and the same weather as ecCodes and the netCDF library repack it. */
class PmfCommandTest {
    private static final String ERA5 = "ERA-5_2018_03_27_T13_00_00.nc";
    private static final String POLAND = "--latitude 52.277 --longitude 17.075 --height 88 --wavelength 532";
    private static final String MEXICO = "--latitude 19.033 --longitude -98.314 --height 2170 --wavelength 532";
    private static final String ON_LEVELS =
            "grib_copy -w typeOfLevel=isobaricInhPa/isobaricInPa,shortName=gh/t/r IN OUT.all && ";

    @TempDir
    Path folder;

    private static Command pmf(String site, Object... files) {
        return Command.run(Stream.of(Stream.of("pmf"), Stream.of(site.split(" ")), Stream.of(files))
                .flatMap(args -> args)
                .toArray());
    }

    /** By the paper's formula. */
    private static double slantMm(
            Map<String, String> row, String prefix, double zenithM, double azimuthDeg, double elevationDeg) {
        double[] v = Stream.of("a1", "a2", "a3", "gn_mm", "ge_mm", "gnn_mm", "gne_mm", "gee_mm")
                .mapToDouble(name -> Csv.number(row, prefix + name))
                .toArray();
        double sin = Math.sin(Math.toRadians(elevationDeg));
        double north = Math.cos(Math.toRadians(azimuthDeg));
        double east = Math.sin(Math.toRadians(azimuthDeg));
        return 1000 * zenithM * (1 + v[0] / (1 + v[1] / (1 + v[2]))) / (sin + v[0] / (sin + v[1] / (sin + v[2])))
                + (v[3] * north + v[4] * east + v[5] * north * north + v[6] * north * east + v[7] * east * east)
                        / (sin * Math.tan(Math.toRadians(elevationDeg)) + 0.0032);
    }

    private static double worstMm(
            Map<String, String> ours, Map<String, String> theirs, String prefix, double elevationDeg) {
        double zenithM = Csv.number(theirs, prefix + "zenith_m");
        return IntStream.range(0, 36)
                .mapToDouble(i -> Math.abs(slantMm(ours, "", zenithM, 10 * i, elevationDeg)
                        - slantMm(theirs, prefix, zenithM, 10 * i, elevationDeg)))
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
    private static double mendesPavlisM(Map<String, String> row, double pressureHpa) throws IOException {
        var site = new Site(
                Csv.number(row, "latitude_deg"), Csv.number(row, "longitude_deg"), Csv.number(row, "height_m"));
        try (var files = WeatherFiles.open(List.of(Gfs.file(row.get("file")).toString()))) {
            WeatherModel weather = files.snapshots().get(0).around(site);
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
            var conventional = new OpticalTroposphere(site, Csv.number(row, "wavelength_nm"));
            conventional.setWeather(
                    0,
                    pressureHpa,
                    temperatureK - 273.15,
                    100 * humidity / Level.specificHumidity(pressureHpa, temperatureK, 100));
            return conventional.zenithM();
        }
    }

    private Path converted(String sample, String command) throws Exception {
        Path out = folder.resolve("converted");
        try (var lab = new Lab(folder)) {
            int exit = lab.start(
                            "convert",
                            List.of(
                                    "sh",
                                    "-c",
                                    command.replaceAll(
                                                    "\\bIN\\b", Gfs.file(sample).toString())
                                            .replace("OUT", out.toString())
                                            .replace(
                                                    "REPACK",
                                                    "python3 "
                                                            + Checkout.ROOT.resolve(
                                                                    "tests/src/test/resources/repack.py"))))
                    .waitFor();
            assertThat(exit).as(lab.output("convert")).isZero();
        }
        return out;
    }

    private static void assertSameTrace(Command run, Command original, double withinMm) {
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.rows().get(0).get("time"))
                .isEqualTo(original.rows().get(0).get("time"));
        assertThat(worstMm(run.rows().get(0), original.rows().get(0), "", 10)).isLessThan(withinMm);
    }

    @Test
    void meetsTheIndependentTraces() throws IOException {
        var worst = new TreeMap<String, Double>();
        for (Map<String, String> row : Csv.read(Checkout.vectors("pmf-traced.csv"))) {
            Command run = pmf(
                    "--latitude %s --longitude %s --height %s --wavelength %s"
                            .formatted(
                                    row.get("latitude_deg"),
                                    row.get("longitude_deg"),
                                    row.get("height_m"),
                                    row.get("wavelength_nm")),
                    Gfs.file(row.get("file")));
            assertThat(run.err()).contains("the fit misses").hasLineCount(1);
            Map<String, String> ours = run.rows().get(0);
            assertThat(ours.get("time")).isEqualTo(row.get("time"));
            for (String column : List.of("gn_mm", "ge_mm", "zenith_m", "pressure_hpa")) {
                worst.merge(
                        column, Math.abs(Csv.number(ours, column) - Csv.number(row, "expected_" + column)), Math::max);
            }
            worst.merge("at 10", worstMm(ours, row, "expected_", 10), Math::max);
            worst.merge("at 20", worstMm(ours, row, "expected_", 20), Math::max);
            worst.merge(
                    "Mendes-Pavlis",
                    Math.abs(Csv.number(ours, "zenith_m") - mendesPavlisM(row, Csv.number(ours, "pressure_hpa"))),
                    Math::max);
        }
        System.out.println("worst differences: " + worst);
        Map.of(
                        "at 10",
                        1.0,
                        "at 20",
                        0.3,
                        "gn_mm",
                        0.03,
                        "ge_mm",
                        0.03,
                        "zenith_m",
                        5e-4,
                        "pressure_hpa",
                        0.1,
                        "Mendes-Pavlis",
                        0.003)
                .forEach((name, most) -> assertThat(worst.get(name)).as(name).isLessThan(most));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ON_LEVELS + "REPACK 0 0 <OUT.all >OUT",
                ON_LEVELS + "REPACK 1 0 <OUT.all >OUT",
                ON_LEVELS + "REPACK 2 0 <OUT.all >OUT",
                ON_LEVELS + "grib_set -s swapScanningLat=1 OUT.all OUT",
                ON_LEVELS + "grib_set -r -s bitmapPresent=1 OUT.all OUT",
                "gzip <IN >OUT",
                "cat IN IN >OUT"
            })
    void readsGribHoweverItIsLaidOut(String command) throws Exception {
        assertSameTrace(pmf(POLAND, converted(Gfs.REGIONAL, command)), pmf(POLAND, Gfs.file(Gfs.REGIONAL)), 0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nccopy -k classic IN OUT",
                "nccopy -k nc4 IN OUT",
                "nccopy -k nc4 -d 4 -s -c time/1,level/5,latitude/7,longitude/30 IN OUT",
                "ncdump -p 9,17 IN | sed 's/time = 1 ;/time = UNLIMITED ;/' | ncgen -k classic -o OUT",
                "ncdump -p 9,17 IN | sed -E 's/\\btime\\b/valid_time/g; s/\\blevel\\b/pressure_level/g; s/millibars/hPa/; s/int valid/int64 valid/; s/int press/double press/;"
                        + " s/hours since [^\"]*/seconds since 1970-01-01/; s/time = 1036429/time = 1522155600/; s/short ([ztqr])/float \\1/; s/-32767s/NaNf/' | ncgen -k nc4 -o OUT.plain"
                        + " && nccopy -d 1 -s OUT.plain OUT"
            })
    void readsNetcdfOldAndNew(String command) throws Exception {
        assertSameTrace(pmf(MEXICO, converted(ERA5, command)), pmf(MEXICO, Gfs.file(ERA5)), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"grid_ccsds,CCSDS (template 5.42)", "grid_jpeg,JPEG 2000"})
    void anotherPackingIsRefusedWithACommandThatConvertsIt(String packing, String name) throws Exception {
        // By way of JPEG, since ecCodes 2.28 loses the decimal scale on the straight way to CCSDS.
        Path packed = Files.move(
                converted(
                        Gfs.REGIONAL,
                        ON_LEVELS
                                + "grib_set -r -s packingType=grid_jpeg OUT.all OUT.jpeg && grib_set -r -s packingType="
                                + packing + " OUT.jpeg OUT"),
                folder.resolve("packed"));
        String message = pmf(POLAND, packed).err();
        assertThat(message).contains(name);

        String advice = message.substring(message.indexOf("grib_set")).replace(" IN ", " " + packed + " ");
        assertSameTrace(pmf(POLAND, converted(Gfs.REGIONAL, advice)), pmf(POLAND, Gfs.file(Gfs.REGIONAL)), 0.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "echo '<html><title>Error</title><p>data file is not present</p></html>' >OUT|a web page, not weather; it says \"Error data file is not present",
                "head -c 500000 IN >OUT|the file is cut short",
                ": >OUT|the file is empty",
                "cat IN >OUT; echo '<html>500 Internal Error</html>' >>OUT|is not GRIB",
                "grib_copy -w shortName!=t IN OUT|the temperature is missing at 1000 hPa",
                "grib_copy -w shortName!=gh IN OUT|the geopotential height is missing",
                "grib_copy -w shortName!=r IN OUT|the humidity is missing",
                "grib_copy -w shortName=2t IN OUT|no temperature, geopotential or humidity",
                "grib_copy -w level=1000/850/700/500/300/200/100/50 IN OUT|too few levels: 8",
                "grib_copy -w count=1/2/3/4/5/6/7/8/9/10/11/12/13/14/15/16/17/18/19/20 IN OUT|too few levels: 2",
                ON_LEVELS + "REPACK 2 1 <OUT.all >OUT|has missing values",
                "grib_set -w shortName=gh,level=500 -s offsetValuesBy=400 IN OUT|do not go with their temperatures",
                "grib_set -w shortName=t,level=850 -s offsetValuesBy=-273.15 IN OUT|which is impossible"
            })
    void badWeatherIsNamedAndTheProductsStay(String command, String message) throws Exception {
        Path config = Made.file(folder.resolve("station.toml"), Gfs.STATION + Gfs.LASER);
        Command.run("pmf", "--config", config, Gfs.file(Gfs.GLOBAL));
        String before = Files.readString(folder.resolve("products/pmf-laser.csv"));
        Path good = Files.write(folder.resolve("good"), Gfs.regionalAs(Instant.parse("2020-08-04T00:00:00Z"), 3));

        Command run = Command.run("pmf", "--config", config, good, converted(Gfs.REGIONAL, command));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("converted", message);
        assertThat(folder.resolve("products").toFile().listFiles())
                .singleElement()
                .satisfies(file -> assertThat(file).hasContent(before));
    }

    @ParameterizedTest
    @CsvSource({
        "52,100,outside the region",
        "-52,17,outside the region",
        "54.5,19,only 166 km from the edge",
        "52,15.5,only 171 km"
    })
    void theRegionMustReachFarEnough(double latitudeDeg, double longitudeDeg, String message) {
        Command run = pmf(
                "--height 0 --wavelength 532 --latitude " + latitudeDeg + " --longitude " + longitudeDeg,
                Gfs.file(Gfs.REGIONAL));

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message, "48.00 to 56.00° N and 13.00 to 25.00° E");
    }

    @ParameterizedTest
    @CsvSource({"-90,0,-89.999,0", "89.999,10,89.9999,10", "10,359.9999,10,0.0001", "10,180,10,-180"})
    void theGlobeHasNoSeam(String latitude, String longitude, String nextLatitude, String nextLongitude) {
        String site = "--height 3000 --wavelength 532 --latitude %s --longitude %s";

        assertSameTrace(
                pmf(site.formatted(latitude, longitude), Gfs.file(Gfs.GLOBAL)),
                pmf(site.formatted(nextLatitude, nextLongitude), Gfs.file(Gfs.GLOBAL)),
                0.05);
    }

    @Test
    void aNewerRunReplacesAnOlderAndNotTheOtherWayRound() throws IOException {
        Path config = Made.file(
                folder.resolve("station.toml"),
                Gfs.STATION
                        + Gfs.LASER
                        + Gfs.LASER
                                .replace("laser", "infrared")
                                .replace("532", "1064")
                                .replace("\"products", "\"other"));
        Instant noon = Instant.parse("2020-08-04T12:00:00Z");
        for (int[] runAndStep : new int[][] {{-6, 12}, {-6, 15}, {0, 6}, {-12, 18}}) {
            Path weather = Files.write(
                    folder.resolve("weather"), Gfs.regionalAs(noon.plusSeconds(3600L * runAndStep[0]), runAndStep[1]));
            assertThat(Command.run("pmf", "--config", config, "--plot", folder.resolve("a.svg"), weather)
                            .out())
                    .contains("laser: 1 time", "infrared: 1 time");
        }

        assertThat(Csv.read(folder.resolve("products/pmf-laser.csv")))
                .extracting(row -> row.get("time").substring(11, 13) + " by "
                        + row.get("run").substring(11, 13))
                .containsExactly("18 by 12", "21 by 06");
        assertThat(Csv.number(Csv.read(folder.resolve("other/pmf-infrared.csv")).get(0), "zenith_m"))
                .isCloseTo(2.317555, within(5e-4));
        assertThat(folder.resolve("a.svg")).content().contains("infrared at 2020-08-04T18:00:00Z", "traced");
    }

    @Test
    void aScrambledFileIsTracedOrRefusedByName() throws Exception {
        var random = new Random(7);
        Path hdf = Files.move(converted(ERA5, "nccopy -k nc4 -d 1 IN OUT"), folder.resolve("hdf"));
        Path grib = converted(Gfs.REGIONAL, ON_LEVELS + "REPACK 2 0 <OUT.all >OUT");
        for (int round = 0; round < 150; round++) {
            byte[] bytes = Files.readAllBytes(List.of(grib, Gfs.file(ERA5), hdf).get(round % 3));
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(round % 3 == 2 ? 20_000 : 2000)] = (byte) random.nextInt();
            }
            Command run = pmf(round % 3 == 0 ? POLAND : MEXICO, Files.write(folder.resolve("scrambled"), bytes));

            assertThat(run.err())
                    .doesNotContain("internal error")
                    .contains(run.exit() == 0 ? "the fit misses" : "scrambled");
        }
    }
}
