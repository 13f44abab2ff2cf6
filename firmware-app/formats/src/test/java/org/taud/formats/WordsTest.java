package org.taud.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({"-0.0,0", "950,950", "0.00012,0.00012", "12345678.5,12345678.5", "1e-7,1e-7", "-2.5e15,-2.5e15"})
    void writesANumberPlainly(double value, String text) {
        assertThat(Words.number(value)).isEqualTo(text);
    }

    @Test
    void aNumberLosesNoBit() {
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            assertThat(Double.parseDouble(Words.number(value))).isEqualTo(value);
        }
    }
}
