package org.taud.formats.weather;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.testing.Grib2;
import org.taud.testing.Slow;
import org.taud.testing.TiltedAtmosphere;

/** Made-up weather in the layout of ERA5, written by the netCDF library's own programs. */
@Slow
class NetcdfTest {
    /** The heights are stored in 16 bits, in steps of 5 m²/s², which is 0.51 m. */
    private static final double ROUNDING_M = 0.26;

    private static final Grib2.Grid GRID = new Grib2.Grid(56, 48, 13, 25, 0.5);

    /** Changes the text of a file to the names and types that the Climate Data Store has used since 2024. */
    static final String AS_TODAY =
            "sed -E 's/\\btime\\b/valid_time/g; s/\\blevel\\b/pressure_level/g; s/millibars/hPa/; s/int valid/int64 valid/; s/int press/double press/;"
                    + " s/hours since [^\"]*/seconds since 1970-01-01/; s/time = 1036429/time = 1522155600/; s/time = 1057098/time = 1596564000/;"
                    + " s/short ([ztqr])/float \\1/; s/-32767s/NaNf/'";

    @TempDir
    Path folder;

    /** A variable of 16-bit numbers, which stand for the offset plus the scale times the number. */
    private record Variable(
            String name, double scale, double offset, double factor, DoubleFunction<DoubleBinaryOperator> atLevel) {
        String declaration() {
            return "short %1$s(time, level, latitude, longitude) ; %1$s:scale_factor = %2$s ; %1$s:add_offset = %3$s ; %1$s:_FillValue = -32767s ;\n"
                    .formatted(name, scale, offset);
        }

        String data() {
            return name + " = "
                    + join(levelsHpa()
                            .flatMap(hpa -> GRID.sample(atLevel.apply(hpa)))
                            .map(value -> Math.rint((factor * value - offset) / scale)))
                    + " ;\n";
        }
    }

    /** ERA5 lists them from the top down. */
    private static DoubleStream levelsHpa() {
        return TiltedAtmosphere.LEVELS_HPA.stream().mapToDouble(hpa -> hpa).sorted();
    }

    private static String join(DoubleStream values) {
        return values.mapToObj(value -> value == (long) value ? "" + (long) value : "" + value)
                .collect(Collectors.joining(", "));
    }

    /** In the netCDF library's text form, CDL. The humidity is {@code q} or {@code r}. */
    private Path text(String humidity) throws IOException {
        List<Variable> variables = List.of(
                new Variable("z", 5, 155_000, 9.80665, TiltedAtmosphere::heightM),
                new Variable("t", 0.002, 250, 1, TiltedAtmosphere::temperatureK),
                humidity.equals("q")
                        ? new Variable("q", 2e-7, 0.003, 1, TiltedAtmosphere::specificHumidity)
                        : new Variable("r", 0.002, 50, 1, TiltedAtmosphere::humidityPct));
        return Files.writeString(folder.resolve("weather.cdl"), """
                netcdf weather {
                dimensions: longitude = %d ; latitude = %d ; level = %d ; time = 1 ;
                variables: float longitude(longitude) ; float latitude(latitude) ;
                int level(level) ; level:units = "millibars" ;
                int time(time) ; time:units = "hours since 1900-01-01 00:00:00.0" ;
                %s
                data: longitude = %s ; latitude = %s ; level = %s ;
                time = 1057098 ;
                %s}
                """.formatted(
                        GRID.columns(),
                        GRID.rows(),
                        levelsHpa().count(),
                        variables.stream().map(Variable::declaration).collect(Collectors.joining()),
                        join(IntStream.range(0, GRID.columns()).mapToDouble(GRID::longitudeDeg)),
                        join(IntStream.range(0, GRID.rows()).mapToDouble(GRID::latitudeDeg)),
                        join(levelsHpa()),
                        variables.stream().map(Variable::data).collect(Collectors.joining())));
    }

    private Path generate(String humidity, String command) throws Exception {
        return Weather.convert(text(humidity), command, folder.resolve("weather.nc"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "q#ncgen -k classic -o OUT IN",
                "r#ncgen -k 64-bit-offset -o OUT IN",
                "q#ncgen -k nc4 -o OUT IN",
                "r#ncgen -o OUT.plain IN && nccopy -k nc4 -d 4 -s -c time/1,level/5,latitude/7,longitude/20 OUT.plain OUT",
                "q#sed 's/time = 1 ;/time = UNLIMITED ;/' IN | ncgen -k classic -o OUT",
                "q#" + AS_TODAY + " IN | ncgen -k nc4 -o OUT.plain && nccopy -d 1 -s OUT.plain OUT"
            })
    void readsEveryValueOfNetcdfOldAndNew(String humidity, String command) throws Exception {
        Weather.assertIsTheTiltedAtmosphere(generate(humidity, command), ROUNDING_M);
    }

    @Test
    void cdf5IsRefusedWithACommandThatConvertsIt() throws Exception {
        Path file = generate("q", "ncgen -k cdf5 -o OUT IN");
        String message = assertThatThrownBy(() -> Weather.read(file, Weather.SITE))
                .hasMessageContaining("CDF-5")
                .actual()
                .getMessage();

        Weather.assertIsTheTiltedAtmosphere(
                Weather.convert(file, message.substring(message.indexOf("nccopy")), folder.resolve("converted")),
                ROUNDING_M);
    }

    @ParameterizedTest
    @CsvSource({"ncgen -k classic -o OUT IN,2000", "ncgen -o OUT.plain IN && nccopy -k nc4 -d 1 OUT.plain OUT,20000"})
    void aScrambledFileIsReadOrRefusedByName(String command, int withinBytes) throws Exception {
        Weather.assertScrambledIsReadOrRefused(generate("q", command), withinBytes);
    }
}
