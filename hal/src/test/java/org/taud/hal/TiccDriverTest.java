package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.reading.Interval;

class TiccDriverTest {
    private static List<Long> intervalsPs(String lines) {
        return Wire.decode(Model.TICC, lines.replace("~", "\r\n") + "\r\n").all(Interval.class).stream()
                .map(interval -> interval.picoseconds)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.000000012345 TI(A->B)|12345",
                "  -0.00000001234 TI(A->B)|-12340",
                "0.999999987655 TI(A->B)|999999987655",
                "98765432.999999999999 chA~98765433.000000000002 chB|3",
                "7.500000000000 chB~7.500000000250 chA~0.1 chC|-250",
                "1.1 chA~2.1 chA~2.100000000007 chB~3.1 chB|7"
            })
    void readsEachModeToThePicosecond(String lines, long expectedPs) {
        assertThat(intervalsPs("# TAPR TICC~" + lines)).containsExactly(expectedPs);
    }

    @Test
    void doesNotTakePeriodsForTimestamps() {
        assertThat(intervalsPs("1.000000000011 chA~0.999999999950 chB~".repeat(20)))
                .hasSizeLessThan(2);
    }

    @Test
    void refusesACutLastLineAndStampsThatAreNotNumbers() {
        var wire =
                Wire.decode(Model.TICC, "1.2.3 chA\n12 chA\n0.0000000000001 TI(A->B)\n5.0 TI(A->B)\n0.00000001 TI(A-");

        assertThat(wire.readings).isEmpty();
        assertThat(wire.rejections).hasSize(5);
    }
}
