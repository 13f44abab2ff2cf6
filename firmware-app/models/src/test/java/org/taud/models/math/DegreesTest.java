package org.taud.models.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against Hipparchus's arithmetic in 40 digits. */
class DegreesTest {
    private static final DfpField EXACT = new DfpField(40);
    private static final Dfp RAD_PER_DEG = EXACT.getPi().divide(180);

    @Test
    void sinesAreGoodToAFewRoundings() {
        DoubleStream.concat(
                        new Random(1).doubles(1000, -360, 720),
                        IntStream.rangeClosed(-8, 16).mapToDouble(i -> 45 * i))
                .forEach(deg -> {
                    Dfp rad = EXACT.newDfp(deg).multiply(RAD_PER_DEG);
                    assertThat(Degrees.sin(deg))
                            .as("%s", deg)
                            .isCloseTo(rad.sin().toDouble(), within(5e-16));
                    assertThat(Degrees.cos(deg))
                            .as("%s", deg)
                            .isCloseTo(rad.cos().toDouble(), within(5e-16));
                });
    }

    @Test
    void anglesAreGoodToAFewRoundings() {
        var random = new Random(2);
        for (int i = 0; i < 1000; i++) {
            double y = random.nextGaussian() * Math.pow(10, random.nextInt(3));
            double x = random.nextGaussian() * 10;
            double deg =
                    EXACT.newDfp(y).atan2(EXACT.newDfp(x)).divide(RAD_PER_DEG).toDouble();
            assertThat(Degrees.atan2(y, x)).isCloseTo(deg, within(4 * Math.ulp(deg)));
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0,0", "0,1,0", "1,1,45", "1,0,90", "0,-1,180", "-1,0,-90", "-1,-1,-135", "NaN,1,NaN", "0,NaN,NaN"})
    void axesAndUnknowns(double y, double x, double deg) {
        assertThat(Degrees.atan2(y, x)).isCloseTo(deg, within(0.0));
    }
}
