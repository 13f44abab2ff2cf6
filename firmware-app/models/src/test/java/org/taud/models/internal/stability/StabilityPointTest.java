package org.taud.models.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taud.models.stability.Deviations;
import org.taud.models.stability.PhaseRecord;

class StabilityPointTest {
    private static final double DRIFT_PER_S = 1e-12;
    private static final PhaseRecord DRIFTING = new PhaseRecord(
            IntStream.rangeClosed(0, 256)
                    .mapToDouble(t -> DRIFT_PER_S * t * t / 2)
                    .toArray(),
            new BitSet(),
            1);

    @Test
    void aLinearDriftHasItsClosedForms() {
        StabilityPoint point = StabilityPoint.of(DRIFTING, 8);

        assertThat(point.estimates().get(Deviations.Kind.OADEV).value())
                .isCloseTo(DRIFT_PER_S * 8 / Math.sqrt(2), within(1e-20));
        assertThat(point.estimates().get(Deviations.Kind.OHDEV).value()).isCloseTo(0, within(1e-20));
        assertThat(point.mtieS()).isCloseTo(DRIFT_PER_S * (256 * 256 - 248 * 248) / 2, within(1e-20));
        assertThat(point.terms()).isEqualTo(257 - 2 * 8);
    }

    @Test
    void octavesEndAtAQuarterOfTheRecord() {
        assertThat(StabilityPoint.octaves(DRIFTING)).containsExactly(1, 2, 4, 8, 16, 32, 64);
    }
}
