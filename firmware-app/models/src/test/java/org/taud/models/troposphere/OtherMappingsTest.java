package org.taud.models.troposphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;
import org.taud.models.geodesy.Site;

class OtherMappingsTest {
    private static final Site SEA_LEVEL = new Site(45, 0, 0);

    /** The case in the headers of the IERS's VMF1 and VMF1_HT. */
    @ParameterizedTest
    @CsvSource({"0,3.424342122738071", "824.17,3.425088087972572"})
    void vmf1MeetsTheIersCase(double heightM, double hydrostatic) {
        var site = new Site(Math.toDegrees(0.6708665767), 0, 824.17);
        long unixMs = (55_055L - 40_587) * 86_400_000;
        double elevationDeg = 90 - Math.toDegrees(1.278564131);
        var radio = new RadioTroposphere(site);
        radio.setWeather(unixMs, 920, 20, 0);
        radio.useCoefficients(new Vmf1(site), unixMs, 0.00127683, 0.00060955, heightM);
        double dryM = radio.slantM(0, elevationDeg);
        radio.useWetDelay(1);

        assertThat(dryM / radio.zhdM()).isCloseTo(hydrostatic, within(1e-12));
        assertThat(radio.slantM(0, elevationDeg) - dryM).isCloseTo(3.448299714692572, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"532,90,1.2", "532,20,5.0", "532,10,7.9", "355,90,-3.9", "355,20,-9.7", "355,10,-20.4"})
    void mariniMurrayDiffersFromMendesPavlisByTheKnownAmounts(double wavelengthNm, double elevationDeg, double mm) {
        OpticalTroposphere older = OpticalTroposphere.mariniMurray(SEA_LEVEL, wavelengthNm);
        var newer = new OpticalTroposphere(SEA_LEVEL, wavelengthNm);
        // The known amounts are for one vapour pressure in both. Magnus's formula gives 17.058 hPa at saturation.
        older.setWeather(0, 1013.25, 15, 100 * Air.vapourPressureHpa(1013.25, 15, 50) / 17.058);
        newer.setWeather(0, 1013.25, 15, 50);

        assertThat(1000 * (older.slantM(0, elevationDeg) - newer.slantM(0, elevationDeg)))
                .isCloseTo(mm, within(0.05));
    }

    @Test
    void givenCoefficientsCanBeTakenBack() {
        var optical = new OpticalTroposphere(SEA_LEVEL, 532);
        optical.useCoefficients(0.001, 0.003, 0.06);
        optical.setWeather(0, 1013.25, 15, 50);
        assertThat(optical.mapping()).isEqualTo(Mapping.PMF);

        optical.useOwnMapping();
        assertThat(optical.slantM(0, 10)).isCloseTo(13.597, within(5e-4));
    }

    @Test
    void mariniMurrayAgreesWithOrekit() {
        double vapourPa = 0.6 * 611 * Math.pow(10, 7.5 * 12 / (237.3 + 12));
        var weather = new PressureTemperatureHumidity(540, 95_000, 285.15, vapourPa, Double.NaN, Double.NaN);
        double expectedM = new org.orekit.models.earth.troposphere.MariniMurray(
                        694.3, TroposphericModelUtils.NANO_M, new ConstantPressureTemperatureHumidityProvider(weather))
                .pathDelay(
                        new TrackingCoordinates(0, Math.toRadians(12), 0),
                        new GeodeticPoint(Math.toRadians(47), 0, 540),
                        new double[0],
                        AbsoluteDate.ARBITRARY_EPOCH)
                .getDelay();
        OpticalTroposphere model = OpticalTroposphere.mariniMurray(new Site(47, 0, 540), 694.3);
        model.setWeather(0, 950, 12, 60);

        assertThat(model.slantM(0, 12)).isCloseTo(expectedM, within(1e-9));
    }
}
