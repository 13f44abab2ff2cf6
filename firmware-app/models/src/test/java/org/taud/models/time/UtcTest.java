package org.taud.models.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.jastronomy.jsofa.JSOFA;
import org.junit.jupiter.api.Test;

class UtcTest {
    @Test
    void knowsTheLeapSecondsThatSofaKnows() throws Exception {
        for (LocalDate day = LocalDate.of(1972, 1, 1); day.getYear() < 2022; day = day.plusDays(1)) {
            assertThat((double) LeapSeconds.taiMinusUtcS((int) day.toEpochDay() + Utc.UNIX_EPOCH_MJD))
                    .isEqualTo(JSOFA.jauDat(day.getYear(), day.getMonthValue(), day.getDayOfMonth(), 0));
        }
    }

    @Test
    void stepsThroughALeapSecond() {
        Utc before = Utc.of(Instant.parse("2016-12-31T23:59:59.5Z"));

        assertThat(before.plusNanos(1_000_000_000)).hasToString("2016-12-31T23:59:60.500Z");
        assertThat(before.plusNanos(2_000_000_000)).hasToString("2017-01-01T00:00:00.500Z");
    }

    @Property(seed = "1", tries = 300)
    void measuresWhatItAdded(@ForAll @LongRange(min = -400_000_000_000_000L, max = 400_000_000_000_000L) long nanos) {
        var start = new Utc(57_753, 12_345);

        assertThat(start.plusNanos(nanos).secondsSince(start)).isCloseTo(nanos / 1e9, within(1e-9));
        assertThat(start.plusNanos(nanos).plusNanos(-nanos)).isEqualTo(start);
    }
}
