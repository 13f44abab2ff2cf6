package org.taud.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-05-24T20:52:16Z",
                "2021-05-24 20:52:16",
                "2021/5/24 20:52:16.000 UTC",
                "20210524T205216Z",
                "2021-05-24t22:52:16+02:00",
                "24.05.2021 20:52:16",
                "24/05/2021 20:52:16",
                "5/24/2021 8:52:16 PM",
                "24-May-2021 20:52:16",
                "May 24, 2021 20:52:16"
            })
    void readsEverySpellingThatHasOneMeaning(String text) {
        assertThat(TimeText.parse(text)).isEqualTo("2021-05-24T20:52:16Z");
    }

    @Test
    void theQuickWayReadsWhatTheJdkWritesAndNothingThatItRefuses() {
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            Instant time = Instant.ofEpochSecond(
                    random.nextLong(4_000_000_000L), random.nextInt(1000) * (long) Math.pow(1000, round % 3));
            assertThat(TimeText.plain(time.toString())).contains(time);
            var damaged = new StringBuilder(time.toString());
            damaged.setCharAt(random.nextInt(damaged.length()), "0369-:.TZ x".charAt(random.nextInt(11)));
            TimeText.plain(damaged.toString())
                    .ifPresent(read -> assertThat(read).isEqualTo(Instant.parse(damaged)));
        }
    }

    @Test
    void takesALeapSecond() {
        assertThat(TimeText.parse("2016-12-31T23:59:60Z")).isEqualTo("2016-12-31T23:59:59Z");
    }

    @ParameterizedTest
    @CsvSource({
        "04/05/2021 10:00,either way round",
        "2021-02-30,no such time",
        "2021-02-03T10:00:60Z,no such time",
        "44320.87,expected a time",
        "2021-05-24 20:52 CET,expected a time"
    })
    void refusesTheRest(String text, String why) {
        assertThatThrownBy(() -> TimeText.parse(text))
                .isInstanceOf(DateTimeException.class)
                .hasMessageContaining(why);
    }
}
