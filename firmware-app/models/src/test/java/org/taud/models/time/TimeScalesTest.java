package org.taud.models.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.taud.testing.Orekit;

/** The time scales against Orekit's, and the built-in leap seconds. */
class TimeScalesTest {
    private static final TimeScales OREKIT = Orekit.SCALES;

    private static org.orekit.time.TimeScale orekits(TimeScale scale) {
        return switch (scale) {
            case GPS -> OREKIT.getGPS();
            case GAL -> OREKIT.getGST();
            case QZS -> OREKIT.getQZSS();
            case IRN -> OREKIT.getNavIC();
            case BDT -> OREKIT.getBDT();
            case TAI -> OREKIT.getTAI();
            case TT -> OREKIT.getTT();
            case UTC -> OREKIT.getUTC();
            case GLO -> OREKIT.getGLONASS();
        };
    }

    /** The times lie either side of a leap second, which GLONASS has at 03:00. */
    @ParameterizedTest
    @EnumSource
    void eachScaleIsAsFarFromTaiAsInOrekit(TimeScale scale) {
        for (String label :
                List.of("2016-12-31T23:59:50", "2017-01-01T00:00:10", "2017-01-01T02:59:50", "2017-01-01T03:00:10")) {
            double labelS = Instant.parse(label + "Z").getEpochSecond();
            double behindTaiS =
                    new AbsoluteDate(label, orekits(scale)).durationFrom(new AbsoluteDate(label, OREKIT.getTAI()));

            assertThat(scale.toTaiS(labelS)).as(label).isCloseTo(labelS + behindTaiS, within(1e-6));
            assertThat(scale.fromTaiS(labelS + behindTaiS)).as(label).isCloseTo(labelS, within(1e-6));
        }
    }

    /** Orekit's TDB has two terms, which are good to 50 µs. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 86_399.5, 86_400.5, 86_401.5, 8e6, 2.4e7})
    void utcBecomesTtAndTdbAsInOrekit(double secondsAfterMidnight) {
        Utc time = Utc.of(57_753, secondsAfterMidnight);
        AbsoluteDate date = Orekit.date(time);

        assertThat(Epoch.of(time).secondsSince(Epoch.J2000))
                .isCloseTo(date.durationFrom(OREKIT.getJ2000Epoch()), within(1e-6));
        assertThat(Epoch.of(time).tdbMinusTtS())
                .isCloseTo(OREKIT.getTDB().offsetFromTAI(date).toDouble() - 32.184, within(50e-6));
    }

    @Property(seed = "1", tries = 200)
    void anEpochKeepsItsSecondsWithinTheDayAndLosesUnderANanosecond(
            @ForAll @IntRange(min = 41_317, max = 88_000) int mjd,
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double seconds) {
        var start = new Epoch(mjd, 12_345.678_901_234);

        assertThat(start.plus(seconds).seconds()).isBetween(0.0, 86_400.0);
        assertThat(start.plus(seconds).secondsSince(start)).isCloseTo(seconds, within(1e-9));
    }

    @Test
    void theBuiltInLeapSecondsHoldUntilTheDayInTheManual() {
        assertThat(LocalDate.ofEpochDay(LeapSeconds.knownUntilMjd() - Utc.UNIX_EPOCH_MJD))
                .isEqualTo("2027-06-28");
    }

    @Test
    void aListThatIsOlderOrContradictsTheBuiltInOneChangesNothing() {
        int untilMjd = LeapSeconds.knownUntilMjd();
        var of1972 = List.of(new LeapSeconds.Step(41_317, 10), new LeapSeconds.Step(41_499, 11));

        LeapSeconds.update(of1972, 41_600);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LeapSeconds.update(of1972, untilMjd + 180))
                .withMessageContaining("differs from the leap seconds that are known");
        assertThat(LeapSeconds.knownUntilMjd()).isEqualTo(untilMjd);
        assertThat(LeapSeconds.taiMinusUtcS(60_000)).isEqualTo(37);
    }
}
