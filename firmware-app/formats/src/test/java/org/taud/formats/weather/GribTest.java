package org.taud.formats.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.formats.BadInputException;
import org.taud.models.geodesy.Site;
import org.taud.testing.Grib2;
import org.taud.testing.Slow;
import org.taud.testing.TiltedAtmosphere;

/** Made-up weather as GRIB2. The slow tests have it read and repacked by ecCodes and by NCEP's g2c. */
class GribTest {
    private static final double ROUNDING_M = 0.01;

    @TempDir
    Path folder;

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("weather"), bytes);
    }

    private Path original() throws IOException {
        return Files.write(folder.resolve("original"), Weather.grib(Weather.REGION, TiltedAtmosphere.fields()));
    }

    private void assertIsTheOriginal(Path file) throws IOException {
        Weather.assertIsTheTiltedAtmosphere(file, ROUNDING_M);
        assertThat(Weather.slantsMm(file, Weather.SITE))
                .containsExactly(Weather.slantsMm(original(), Weather.SITE), within(0.02));
    }

    private static List<Grib2.Field> changed(Grib2.Parameter parameter, double hpa, DoubleUnaryOperator change) {
        return TiltedAtmosphere.fields().stream()
                .map(field -> field.parameter() != parameter || field.pressureHpa() != hpa
                        ? field
                        : new Grib2.Field(
                                parameter,
                                hpa,
                                (north, east) ->
                                        change.applyAsDouble(field.valueAt().applyAsDouble(north, east))))
                .toList();
    }

    private static List<Grib2.Field> without(Predicate<Grib2.Field> isLeftOut) {
        return TiltedAtmosphere.fields().stream().filter(isLeftOut.negate()).toList();
    }

    private static List<Grib2.Field> onLevels(double... hpa) {
        return TiltedAtmosphere.fields(DoubleStream.of(hpa).boxed().toList());
    }

    /** Every level from 50 hPa up is raised, so that the layer from 70 to 50 hPa is thicker by this part. */
    private static List<Grib2.Field> thickened(double part) {
        double riseM = part * 6341.6 * Math.log(70.0 / 50);
        return TiltedAtmosphere.fields().stream()
                .map(field -> field.parameter() != Grib2.Parameter.HEIGHT || field.pressureHpa() > 50
                        ? field
                        : new Grib2.Field(
                                field.parameter(),
                                field.pressureHpa(),
                                (north, east) -> riseM + field.valueAt().applyAsDouble(north, east)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"48,56,13,25,0.5", "56,48,13,25,0.5", "90,-90,0,355,5"})
    void readsEveryValueOfARegionOrTheGlobeFromEitherEnd(
            double firstDeg, double lastDeg, double westDeg, double eastDeg, double stepDeg) throws IOException {
        var grid = new Grib2.Grid(firstDeg, lastDeg, westDeg, eastDeg, stepDeg);

        Weather.assertIsTheTiltedAtmosphere(write(Weather.grib(grid, TiltedAtmosphere.fields())), ROUNDING_M);
    }

    @Test
    void gzipRepeatedFieldsAndOtherParametersChangeNothing() throws IOException {
        Path file = folder.resolve("weather.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(Weather.grib(
                    Weather.REGION, List.of(new Grib2.Field(Grib2.Parameter.WIND, 500, (north, east) -> east))));
            Files.copy(original(), out);
            Files.copy(original(), out);
        }

        assertIsTheOriginal(file);
    }

    static Stream<Arguments> badFields() {
        return Stream.of(
                arguments(
                        "the temperature is missing at 1000 hPa",
                        without(field -> field.parameter() == Grib2.Parameter.TEMPERATURE)),
                arguments(
                        "the geopotential height is missing",
                        without(field -> field.parameter() == Grib2.Parameter.HEIGHT)),
                arguments(
                        "the humidity is missing at 300 hPa",
                        without(field -> field.parameter() == Grib2.Parameter.HUMIDITY && field.pressureHpa() <= 300)),
                arguments(
                        "no temperature, geopotential or humidity",
                        List.of(new Grib2.Field(Grib2.Parameter.WIND, 500, (north, east) -> 1))),
                arguments("too few levels: 9", onLevels(925, 850, 700, 600, 500, 400, 300, 200, 100)),
                arguments("too few levels: 10, from 920", onLevels(920, 850, 700, 600, 500, 400, 300, 200, 150, 100)),
                arguments(
                        "too few levels: 10, from 925 to 105",
                        onLevels(925, 850, 700, 600, 500, 400, 300, 200, 150, 105)),
                arguments("at most 200 hPa apart", onLevels(1000, 925, 850, 705, 500, 400, 300, 200, 150, 100)),
                arguments(
                        "has missing values",
                        changed(Grib2.Parameter.HUMIDITY, 850, pct -> pct > 50.9 ? Double.NaN : pct)),
                arguments("which is impossible", changed(Grib2.Parameter.TEMPERATURE, 850, kelvin -> kelvin - 273.15)),
                arguments("70 and 50 hPa do not go with their temperatures", thickened(0.26)),
                arguments("70 and 50 hPa do not go with their temperatures", thickened(-0.26)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badFields")
    void weatherThatIsIncompleteOrImpossibleIsRefused(String message, List<Grib2.Field> fields) throws IOException {
        Path file = write(Weather.grib(new Grib2.Grid(48, 56, 13, 25, 1), fields));

        assertThatThrownBy(() -> Weather.read(file, Weather.SITE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    static Stream<Arguments> barelyEnough() {
        return Stream.of(
                arguments("the levels end below 50 hPa", onLevels(925, 850, 700, 500, 400, 300, 250, 200, 150, 100)),
                arguments("the levels end below 50 hPa", without(field -> field.pressureHpa() <= 50)),
                arguments("", without(field -> field.pressureHpa() < 50)),
                arguments(
                        "",
                        without(field -> field.parameter() == Grib2.Parameter.HUMIDITY && field.pressureHpa() < 300)),
                arguments("there is no humidity", without(field -> field.parameter() == Grib2.Parameter.HUMIDITY)),
                arguments("", thickened(0.24)));
    }

    @ParameterizedTest(name = "[{index}] {0}")
    @MethodSource("barelyEnough")
    void weatherJustWithinTheLimitsIsRead(String warning, List<Grib2.Field> fields) throws IOException {
        Path file = write(Weather.grib(new Grib2.Grid(48, 56, 13, 25, 1), fields));
        try (var files = WeatherFiles.open(List.of(file.toString()))) {
            var snapshot = files.snapshots().get(0);

            assertThat(snapshot.around(Weather.SITE).levels(0, 0)).hasSizeGreaterThanOrEqualTo(10);
            assertThat(snapshot.caveats())
                    .hasSize(warning.isEmpty() ? 0 : 1)
                    .allMatch(text -> text.startsWith(warning));
        }
    }

    /** The octets are counted from 0 in the first message, whose sections 3 and 5 begin at 37 and 143. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7|1|GRIB of edition 1; convert it with ecCodes",
                "50|30|its grid (template 3.30) is not one of even latitudes and longitudes",
                "153|40|as JPEG 2000 (template 5.40); convert it",
                "153|41|as PNG (template 5.41); convert it",
                "153|42|by CCSDS (template 5.42); convert it"
            })
    void anotherEditionGridOrPackingIsRefusedByName(int octet, int value, String message) throws IOException {
        byte[] bytes = Weather.grib(Weather.REGION, onLevels(1000));
        bytes[octet] = (byte) value;

        assertThatThrownBy(() -> Weather.read(write(bytes), Weather.SITE)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|<html><title>Error</title><p>data file is not present</p></html>|a web page, not weather; it says \"Error data file is not present",
                "0|''|the file is empty",
                "0.5|''|the file is cut short",
                "1|<html>500 Internal Error</html>|is not GRIB"
            })
    void aFailedDownloadIsNamed(double partKept, String tail, String message) throws IOException {
        byte[] whole = Files.readAllBytes(original());
        Path file = write(Arrays.copyOf(whole, (int) (partKept * whole.length)));
        Files.writeString(file, tail, StandardOpenOption.APPEND);

        assertThatThrownBy(() -> Weather.read(file, Weather.SITE)).hasMessageContainingAll(file.toString(), message);
    }

    @ParameterizedTest
    @CsvSource({
        "52,100,outside the region",
        "-52,17,outside the region",
        "54.5,19,only 166 km from the edge",
        "52,15.5,only 171 km",
        "54.21,19,only 199 km"
    })
    void theRegionMustReachFarEnough(double latitudeDeg, double longitudeDeg, String message) throws IOException {
        Path file = original();

        assertThat(Weather.read(file, new Site(54.2, 19, 0)).lattice().northDeg())
                .isEqualTo(56);
        assertThatThrownBy(() -> Weather.read(file, new Site(latitudeDeg, longitudeDeg, 0)))
                .hasMessageContainingAll(message, "48.00 to 56.00° N and 13.00 to 25.00° E");
    }

    /** The sites of each pair are at most 110 m apart, on the two sides of a pole's row or of a first column. */
    @Test
    void theGlobeHasNoSeam() throws IOException {
        Path file = write(Weather.grib(new Grib2.Grid(90, -90, 0, 355, 5), TiltedAtmosphere.fields()));
        double[][] pairs = {
            {-90, 0, -89.999, 0}, {89.999, 10, 89.9999, 10}, {10, 359.9999, 10, 0.0001}, {10, 180, 10, -180}
        };
        for (double[] pair : pairs) {
            assertThat(Weather.slantsMm(file, new Site(pair[0], pair[1], 3000)))
                    .as(Arrays.toString(pair))
                    .containsExactly(Weather.slantsMm(file, new Site(pair[2], pair[3], 3000)), within(0.05));
        }
    }

    @Test
    void aThousandFilesMayBeOpenAtOnce() throws IOException {
        String file = write(Weather.grib(Weather.REGION, onLevels(1000))).toString();
        try (var files = WeatherFiles.open(Collections.nCopies(1000, file))) {
            assertThat(files.snapshots()).hasSize(1);
        }

        assertThatThrownBy(() -> WeatherFiles.open(Collections.nCopies(1001, file)))
                .hasMessageContaining("limit of 1000 weather files");
    }

    /** The numbers of columns and rows are at the octets 67 and 71. */
    @Test
    void aGridMayHave4200000Nodes() throws IOException {
        ByteBuffer message = ByteBuffer.wrap(
                        Weather.grib(Weather.REGION, onLevels(1000).subList(0, 1)))
                .putInt(67, 2000);
        try (var files = WeatherFiles.open(
                List.of(write(message.putInt(71, 2100).array()).toString()))) {
            assertThat(files.snapshots()).hasSize(1);
        }

        assertThatThrownBy(() -> Weather.read(write(message.putInt(71, 2101).array()), Weather.SITE))
                .hasMessageContaining("limit of 4200000 nodes");
    }

    @Test
    @Slow
    void theFilesMayHold400000Fields() throws IOException {
        var field = new Grib2.Field(Grib2.Parameter.TEMPERATURE, 500, (north, east) -> 250);
        var grid = new Grib2.Grid(48, 56, 12, 20, 8);
        String many =
                write(Weather.grib(grid, Collections.nCopies(1000, field))).toString();
        var names = new ArrayList<>(Collections.nCopies(400, many));
        names.add(Files.write(folder.resolve("one-more"), Weather.grib(grid, List.of(field)))
                .toString());

        assertThatThrownBy(() -> WeatherFiles.open(names))
                .hasMessageEndingWith("one-more: over the limit of 400000 fields at once");
    }

    /** This shows that the made-up files are true GRIB2, and not only what taud takes for it. */
    @Test
    @Slow
    void eccodesReadsWhatTheTestsWrite() throws Exception {
        Path file = write(Weather.grib(new Grib2.Grid(56, -8, 13, 25, 2), TiltedAtmosphere.fields()));
        String command = "grib_get -p shortName,level,validityDate,validityTime -F %.3f -l -4,17,1 IN >OUT";
        List<String> lines = Files.readAllLines(Weather.convert(file, command, folder.resolve("listed")));
        List<Grib2.Field> fields = TiltedAtmosphere.fields();

        assertThat(lines).hasSameSizeAs(fields);
        for (int i = 0; i < lines.size(); i++) {
            String[] words = lines.get(i).split(" +");
            assertThat(words)
                    .startsWith(
                            List.of("gh", "t", "r").get(i % 3),
                            "" + (int) fields.get(i).pressureHpa(),
                            "20200804",
                            "1800");
            assertThat(Double.parseDouble(words[4]))
                    .isCloseTo(fields.get(i).valueAt().applyAsDouble(-4, 17), within(0.0051));
        }
    }

    @ParameterizedTest
    @Slow
    @ValueSource(
            strings = {
                "REPACK 0 0 <IN >OUT",
                "REPACK 1 0 <IN >OUT",
                "REPACK 2 0 <IN >OUT",
                "grib_set -s swapScanningLat=1 IN OUT",
                "grib_set -r -s bitmapPresent=1 IN OUT"
            })
    void readsGribHoweverOthersPackIt(String command) throws Exception {
        assertIsTheOriginal(Weather.convert(original(), command, folder.resolve("converted")));
    }

    @Test
    @Slow
    void aValueThatComplexPackingMarksAsMissingIsNoNumber() throws Exception {
        Path file = Weather.convert(original(), "REPACK 2 1 <IN >OUT", folder.resolve("converted"));

        assertThatThrownBy(() -> Weather.read(file, Weather.SITE)).hasMessageContaining("has missing values");
    }

    @ParameterizedTest
    @Slow
    @CsvSource({"grid_ccsds,CCSDS (template 5.42)", "grid_jpeg,JPEG 2000"})
    void anotherPackingIsRefusedWithACommandThatConvertsIt(String packing, String name) throws Exception {
        // It goes by way of JPEG, since ecCodes 2.28 loses the decimal scale on the straight way to CCSDS.
        Path packed = Weather.convert(
                original(),
                "grib_set -r -s packingType=grid_jpeg IN OUT.jpeg && grib_set -r -s packingType=" + packing
                        + " OUT.jpeg OUT",
                folder.resolve("packed"));
        String message = assertThatThrownBy(() -> Weather.read(packed, Weather.SITE))
                .hasMessageContaining(name)
                .actual()
                .getMessage();

        assertIsTheOriginal(
                Weather.convert(packed, message.substring(message.indexOf("grib_set")), folder.resolve("converted")));
    }

    @Test
    @Slow
    void aScrambledFileIsReadOrRefusedByName() throws Exception {
        Weather.assertScrambledIsReadOrRefused(
                Weather.convert(original(), "REPACK 2 0 <IN >OUT", folder.resolve("converted")), 2000);
    }
}
