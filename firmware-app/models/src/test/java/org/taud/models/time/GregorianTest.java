package org.taud.models.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GregorianTest {
    @Test
    void agreesWithJavaTimeOnEveryDayOfFourCenturies() {
        for (var date = LocalDate.of(1850, 1, 1); date.getYear() < 2250; date = date.plusDays(1)) {
            long day = date.toEpochDay();
            assertThat(LocalDate.of(Gregorian.year(day), Gregorian.month(day), Gregorian.dayOfMonth(day)))
                    .isEqualTo(date);
            assertThat(Gregorian.epochDay(date.getYear(), date.getMonthValue(), date.getDayOfMonth()))
                    .isEqualTo(day);
            assertThat(Gregorian.dayOfYear(day * 86_400_000 + 43_200_000)).isEqualTo(date.getDayOfYear() + 0.5);
        }
    }

    @ParameterizedTest
    @CsvSource({"2024,2,29,true", "2100,2,29,false", "2025,4,31,false", "2025,13,1,false", "2025,1,0,false"})
    void knowsWhichDatesExist(int year, int month, int day, boolean exists) {
        assertThat(Gregorian.isDate(year, month, day)).isEqualTo(exists);
    }

    @Test
    void convertsAThunderboltsWeekAndSecondToItsOwnUtc() {
        assertThat(Instant.ofEpochMilli(GpsTime.unixMs(1849, 520_352_000, 16))).isEqualTo("2015-06-20T00:32:16Z");
    }
}
