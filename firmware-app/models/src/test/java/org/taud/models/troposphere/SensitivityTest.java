package org.taud.models.troposphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.models.geodesy.Site;

/** What an error in each input costs, as the manual gives it: at 45° N and sea level, in standard air, at 532 nm. */
class SensitivityTest {
    private static OpticalTroposphere optical(double heightM, double pressureHpa) {
        var optical = new OpticalTroposphere(new Site(45, 0, heightM), 532);
        optical.setWeather(0, pressureHpa, 15, 50);
        return optical;
    }

    private final OpticalTroposphere standard = optical(0, 1013.25);

    private double changeMm(OpticalTroposphere other, double azimuthDeg, double elevationDeg) {
        return 1000 * (other.slantM(azimuthDeg, elevationDeg) - standard.slantM(azimuthDeg, elevationDeg));
    }

    @ParameterizedTest
    @CsvSource({"90,2.4", "20,7.0", "10,13.4"})
    void aHectopascal(double elevationDeg, double mm) {
        assertThat(changeMm(optical(0, 1014.25), 0, elevationDeg)).isCloseTo(mm, within(0.05));
    }

    @Test
    void aMetreOfTheBarometersHeight() {
        assertThat(1013.25 - Air.reducedPressureHpa(1013.25, 15, 50, 1)).isCloseTo(0.12, within(0.005));
        assertThat(1013.25 - Air.reducedPressureHpa(1013.25, 15, 50, 8)).isCloseTo(1, within(0.05));
    }

    @Test
    void fiftyMetresOfHeightInTheMappingFunction() {
        OpticalTroposphere higher = optical(50, 1013.25);
        double higherM = standard.zenithM() * higher.slantM(0, 10) / higher.zenithM();

        assertThat(1000 * (higherM - standard.slantM(0, 10))).isCloseTo(0.35, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"30,4", "20,14", "10,107"})
    void aRefractedElevationGivenAsGeometric(double elevationDeg, double mm) {
        double refractedDeg = elevationDeg + standard.refraction().atGeometricDeg(elevationDeg);

        assertThat(1000 * (standard.slantM(0, elevationDeg) - standard.slantM(0, refractedDeg)))
                .isCloseTo(mm, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"1,20,8", "1,10,30", "0.35,20,3", "0.35,10,10"})
    void aGradientWithOppositeSignsOnOppositeSides(double gradientMm, double elevationDeg, double mm) {
        OpticalTroposphere tilted = optical(0, 1013.25);
        tilted.gradients().set(gradientMm, 0, 0, 0, 0);

        assertThat(changeMm(tilted, 0, elevationDeg)).isCloseTo(mm, within(0.5));
        assertThat(changeMm(tilted, 180, elevationDeg)).isCloseTo(-mm, within(0.5));
    }

    @Test
    void theConstantThatVievsUsesForAWetGradient() {
        OpticalTroposphere tilted = optical(0, 1013.25);
        tilted.gradients().set(1, 0, 0, 0, 0);
        double vievsMm = 1 / (Math.sin(Math.toRadians(10)) * Math.tan(Math.toRadians(10)) + 0.0007);

        assertThat(vievsMm - changeMm(tilted, 0, 10)).isCloseTo(2, within(0.5));
    }
}
