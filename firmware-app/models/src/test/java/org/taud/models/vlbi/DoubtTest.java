package org.taud.models.vlbi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The limits that the manual gives for the errors on the topic {@code delay}. */
class DoubtTest {
    @Test
    void theEarthOrientationMayCost1000PsAndTheEphemeris1Ps() {
        assertThat(new Doubt(1000e-12, 0).isOfEop()).isFalse();
        assertThat(new Doubt(1001e-12, 0).isOfEop()).isTrue();
        assertThat(new Doubt(0, 1e-12).isOfEphemeris()).isFalse();
        assertThat(new Doubt(0, 1.001e-12).isOfEphemeris()).isTrue();
    }
}
