package org.taud.models.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.taud.models.orbit.OrbitState;
import org.taud.models.orbit.Potential;

class ClockRateTest {
    @Test
    void aClockAThousandMetresUpGainsNinePointFourNanosecondsADay() {
        assertThat(ClockRate.onGround(45, 1000) * 86_400e9).isCloseTo(9.4, within(0.05));
        assertThat(ClockRate.onGround(45, 1)).isCloseTo(1.09e-16, within(0.005e-16));
    }

    /** The GPS interface specification's 4.4647e-10. J2 moves it by 3e-15 at the node. */
    @Test
    void aGpsClockRunsFastByItsFactoryOffset() {
        double radiusM = 26_561_750;
        double speed = Math.sqrt(3.986004418e14 / radiusM);
        double inclination = Math.toRadians(55);
        double earthFixedEast = speed * Math.cos(inclination) - 7.292115e-5 * radiusM;

        assertThat(ClockRate.inOrbit(
                        new OrbitState().set(radiusM, 0, 0, 0, earthFixedEast, speed * Math.sin(inclination)),
                        Potential.J2))
                .isCloseTo(4.4647e-10, within(1e-14));
    }
}
