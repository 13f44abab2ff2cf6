package org.taud.models.internal.troposphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StandardAtmosphereTest {
    @Test
    void thePressureIsThatOfHydrostaticEquilibrium() {
        double pressureHpa = 1013.25;
        for (int metre = 0; metre < 2000; metre++) {
            pressureHpa *= Math.exp(-9.80665 / (287.05 * (293.15 - 0.0065 * (metre + 0.5))));
        }

        SurfaceWeather weather = StandardAtmosphere.at(2000, 0);

        // The model's exponent has three digits, which costs 0.15 hPa at this height.
        assertThat(weather.pressureHpa()).isCloseTo(pressureHpa, within(0.2));
        assertThat(weather.temperatureC()).isCloseTo(7, within(1e-12));
    }
}
