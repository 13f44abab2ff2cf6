package org.taud.formats.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.BadInputException;
import org.taud.models.orbit.GravityField;

/** The reader of gravity fields, on a made-up field whose potential has a closed form at the pole and on the equator. */
class IcgemTest {
    private static final double GM_M3_PER_S2 = 3.986e14;
    private static final double RADIUS_M = 6.378e6;
    private static final String FIELD = """
            A made-up field.
            product_type            gravity_field
            earth_gravity_constant  0.3986E+15
            radius                  0.6378E+07
            max_degree              3
            norm                    fully_normalized
            key  L  M  C  S  sigma C  sigma S
            end_of_head ====================
            gfc  2  0  -0.5d-03  0.0     0.0  0.0
            gfc  2  1   0.0      0.0     0.0  0.0
            gfc  2  2   2.0E-06 -1.0D-06 0.0  0.0
            gfct 3  0   1.0e-06  0.0     0.0  0.0  20050101
            trnd 3  0   9.0e-04  0.0     0.0  0.0
            acos 3  0   9.0e-04  0.0     0.0  0.0  1.0
            gfc  3  1   0.0      0.0     0.0  0.0
            gfc  3  2   0.0      0.0     0.0  0.0
            gfc  3  3   0.0      0.0     0.0  0.0
            """;

    @TempDir
    Path folder;

    private GravityField read(String text, OptionalInt degree, int defaultDegree) throws IOException {
        return Icgem.read(Files.writeString(folder.resolve("field.gfc"), text).toString(), degree, defaultDegree);
    }

    /** At the pole a normalised zonal function of degree n is √(2n + 1), and all others are 0. */
    @ParameterizedTest
    @CsvSource({",70,1e-6", ",2,0", "2,70,0", "3,2,1e-6"})
    void takesTheStaticPartUpToTheDegree(Integer degree, int defaultDegree, double c30) throws IOException {
        GravityField field = read(FIELD, degree == null ? OptionalInt.empty() : OptionalInt.of(degree), defaultDegree);

        assertThat(field.m2PerS2(0, 0, RADIUS_M))
                .isCloseTo(GM_M3_PER_S2 / RADIUS_M * (1 - 0.5e-3 * Math.sqrt(5) + c30 * Math.sqrt(7)), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0,2e-6", "45,-1e-6"})
    void keepsCosinesAndSinesApart(double longitudeDeg, double coefficient) throws IOException {
        double longitudeRad = Math.toRadians(longitudeDeg);

        assertThat(read(FIELD, OptionalInt.empty(), 70)
                        .m2PerS2(RADIUS_M * Math.cos(longitudeRad), RADIUS_M * Math.sin(longitudeRad), 0))
                .isCloseTo(
                        GM_M3_PER_S2 / RADIUS_M * (1 + 0.5e-3 * Math.sqrt(5) / 2 + coefficient * Math.sqrt(15) / 2),
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "end_of_head|end|not a gfc file",
                "radius|size|not a gfc file",
                "0.3986E+15|398600.4|line 3: the gravity constant is \"398600.4\"",
                "0.6378E+07|6378.0|line 4: the radius is",
                "degree              3|degree 2|line 5: the field ends at degree 2",
                "fully_normalized|unnormalized|line 6: the coefficients must be fully_normalized",
                "-0.5d-03|-0.5|line 9: C is \"-0.5\"",
                "gfc  2  1|gfc  2  3|line 10: the order",
                "trnd|trend|line 13: a gfc file has no record",
                "gfc  3  3|gfc  4  3|up to degree 3 are missing"
            })
    void aDamagedFileIsRefusedWithItsCause(String from, String to, String message) {
        assertThatThrownBy(() -> read(FIELD.replace(from, to), OptionalInt.of(3), 70))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("field.gfc", message);
    }
}
