package org.taud.models.troposphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.jastronomy.jsofa.JSOFA;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.models.geodesy.Site;

class TroposphereTest {
    private static final Site SEA_LEVEL = new Site(45, 0, 0);

    /** The routine's header says 2010.344 m, but its printed results are those of 2003.344 m. */
    @Test
    void meetsTheIersZenithDelayCase() {
        var model = new MendesPavlis(new Site(30.67166667, 0, 2003.344), 532);

        assertThat(model.hydrostaticM(798.4188, 20)).isCloseTo(1.932992176591644, within(1e-9));
        double humidityPct = 100 * 14.322 / Air.vapourPressureHpa(798.4188, 20, 100);
        assertThat(model.nonHydrostaticM(798.4188, 20, humidityPct)).isCloseTo(0.002233748255, within(1e-9));
    }

    @Test
    void meetsTheIersMappingCase() {
        var mapping = new ContinuedFraction();
        Fcula.coefficients(new Site(30.67166667, 0, 2075), 27, mapping);

        assertThat(mapping.at(Math.sin(Math.toRadians(15)))).isCloseTo(3.800243667312344, within(1e-12));
    }

    @Test
    void meetsAnIndependentOpticalSlant() {
        var optical = new OpticalTroposphere(new Site(-75.1056, -102.02422, -30), 532.1);
        optical.setWeather(0, 1013.02, -2.55, 0);

        assertThat(optical.slantM(83.9104, 13.1113)).isCloseTo(10.541575912, within(1e-8));
    }

    @Test
    void meetsAnIndependentSlantWithCoefficientsAndGradients() {
        var optical = new OpticalTroposphere(new Site(32.48652, 100.23934, 1311.46), 532);
        optical.useCoefficients(0.00117160, 0.00292464, 0.06865613);
        optical.gradients().set(0.079, -0.536, 0.271, -0.025, 0.029);
        optical.setWeather(0, 866.2, 6.61, 50.5);

        assertThat(optical.slantM(180, 37.2432)).isCloseTo(3.458684554, within(1e-8));
    }

    @Test
    void meetsAnIndependentRadioSlantInTheSouth() {
        var radio = new RadioTroposphere(new Site(-33.63494, -113.07374, -30));
        radio.setWeather(Instant.parse("2022-03-08T15:20:26Z").toEpochMilli(), 1041.55, 16.25, 14.7);

        assertThat(radio.zhdM()).isCloseTo(2.373820913, within(1e-8));
        assertThat(radio.zwdM()).isCloseTo(0.027239911, within(1e-8));
        assertThat(radio.slantM(259.7343, 39.7233)).isCloseTo(3.750236445, within(1e-8));
    }

    @Test
    void reducesPressureAsTheStandardAtmosphereDoes() {
        assertThat(Air.reducedPressureHpa(1013.25, 15, 0, 50)).isCloseTo(1007.26, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"30,99", "20,156", "10,310"})
    void bendsLightByTheKnownAmounts(double elevationDeg, double arcsec) {
        var optical = new OpticalTroposphere(SEA_LEVEL, 532);
        optical.setWeather(0, 1013.25, 15, 50);

        assertThat(optical.refraction().atGeometricDeg(elevationDeg) * 3600).isCloseTo(arcsec, within(0.5));
    }

    /** SOFA has its own vapour formula, so both sides are given that one. */
    @Property(seed = "2")
    void bendsAsSofaDoes(
            @ForAll @DoubleRange(min = 600, max = 1050) double pressureHpa,
            @ForAll @DoubleRange(min = -30, max = 25) double temperatureC,
            @ForAll @DoubleRange(min = 0, max = 100) double humidityPct,
            @ForAll @DoubleRange(min = 10, max = 89) double elevationDeg,
            @ForAll boolean radio) {
        double fraction = humidityPct / 100;
        double saturatedHpa = Math.pow(10, (0.7859 + 0.03477 * temperatureC) / (1 + 0.00412 * temperatureC))
                * (1 + pressureHpa * (4.5e-6 + 6e-10 * temperatureC * temperatureC));
        double vapourHpa = fraction * saturatedHpa / (1 - (1 - fraction) * saturatedHpa / pressureHpa);
        var refraction = new Refraction();
        if (radio) {
            refraction.setRadio(pressureHpa, temperatureC, vapourHpa);
        } else {
            refraction.setOptical(532, pressureHpa, temperatureC, vapourHpa);
        }
        var sofa = JSOFA.jauRefco(pressureHpa, temperatureC, fraction, radio ? 36_000 : 0.532);
        double tanZ = 1 / Math.tan(Math.toRadians(elevationDeg));

        assertThat(refraction.atRefractedDeg(elevationDeg))
                .isCloseTo(Math.toDegrees(sofa.a * tanZ + sofa.b * tanZ * tanZ * tanZ), within(1e-12));
    }

    @Property(seed = "3")
    void slantGrowsTowardsTheHorizonAndBendingInverts(
            @ForAll @DoubleRange(min = -90, max = 90) double latitudeDeg,
            @ForAll @DoubleRange(min = 5, max = 89) double elevationDeg,
            @ForAll boolean radio) {
        var site = new Site(latitudeDeg, 0, 1500);
        Troposphere model = radio ? new RadioTroposphere(site) : new OpticalTroposphere(site, 1064);
        model.setWeather(0, 850, 5, 60);
        double bendingDeg = model.refraction().atGeometricDeg(elevationDeg);

        assertThat(model.slantM(0, 90)).isCloseTo(model.zenithM(), within(1e-12));
        assertThat(model.slantM(0, elevationDeg)).isGreaterThan(model.slantM(0, elevationDeg + 1));
        assertThat(model.refraction().atRefractedDeg(elevationDeg + bendingDeg)).isCloseTo(bendingDeg, within(1e-8));
    }

    @Test
    void givesNoNumberThatItCannotStandBehind() {
        var optical = new OpticalTroposphere(SEA_LEVEL, 532);

        assertThat(optical.slantM(0, 45)).isNaN();
        assertThatThrownBy(() -> optical.setWeather(0, 1.013, 15, 50)).hasMessageContaining("pressure_hpa");
        assertThatThrownBy(() -> optical.setWeather(0, 1013, 288, 50)).hasMessageContaining("temperature_c");
        assertThatThrownBy(() -> optical.slantM(0, -1)).hasMessageContaining("elevation_deg");
        optical.setWeather(0, 1013, 15, 50);
        assertThat(optical.refraction().atGeometricDeg(3)).isNaN();
    }
}
