package org.taud.models.troposphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.ConstantViennaAProvider;
import org.orekit.models.earth.troposphere.ViennaACoefficients;
import org.orekit.models.earth.troposphere.ViennaOne;
import org.orekit.utils.TrackingCoordinates;
import org.taud.models.geodesy.Site;
import org.taud.testing.Orekit;

/** The Vienna mapping functions, with made-up coefficients. */
class ViennaTest {
    private static final double AH = 0.00122;
    private static final double AW = 0.00055;
    private static final Instant TIME = Instant.parse("2018-11-19T18:00:00Z");

    /** How much longer taud's VMF1 slant is than Orekit's is that many days later. */
    private static double overOrekitMm(Site site, double elevationDeg, double daysLater) {
        var radio = new RadioTroposphere(site);
        radio.setWeather(0, 1000, 10, 0);
        radio.useCoefficients(new Vmf1(site), TIME.toEpochMilli(), AH, AW, site.heightM());
        radio.useWetDelay(0.2);
        double[] factors = new ViennaOne(
                        new ConstantViennaAProvider(new ViennaACoefficients(AH, AW)), null, null, Orekit.UTC)
                .mappingFactors(
                        new TrackingCoordinates(0, Math.toRadians(elevationDeg), 0),
                        new GeodeticPoint(Math.toRadians(site.latitudeDeg()), 0, site.heightM()),
                        Orekit.date(TIME).shiftedBy(86_400 * daysLater));
        return 1000 * (radio.slantM(0, elevationDeg) - radio.zhdM() * factors[0] - 0.2 * factors[1]);
    }

    /**
     * Orekit's VMF1 has a year of 365 days. In the south it shifts the season twice, which puts it back in the north's,
     * so there taud is compared with Orekit half a year later.
     */
    @ParameterizedTest
    @CsvSource({"49.145,666,0", "19.8,3763,0", "-42.8,65,182.625"})
    void vmf1AgreesWithOrekit(double latitudeDeg, double heightM, double daysLater) {
        var site = new Site(latitudeDeg, 0, heightM);

        assertThat(overOrekitMm(site, 10, daysLater)).isCloseTo(0, within(0.003));
        assertThat(overOrekitMm(site, 3, daysLater)).isCloseTo(0, within(0.4));
    }

    @Test
    void orekitsSouthernSeasonDiffersByWhatTheManualSays() {
        var hobart = new Site(-42.8, 147.44, 65);

        assertThat(Math.abs(overOrekitMm(hobart, 10, 0))).isCloseTo(0.09, within(0.005));
        assertThat(Math.abs(overOrekitMm(hobart, 3, 0))).isCloseTo(15, within(0.5));
    }

    /** A table whose only term is {@code anm} = 2 and {@code bnm} = 3, at this row and column. */
    private record OneTerm(int row, int column) implements Vmf3.Harmonics {
        @Override
        public double anm(int atRow, int atColumn) {
            return atRow == row && atColumn == column ? 2 : 0;
        }

        @Override
        public double bnm(int atRow, int atColumn) {
            return 1.5 * anm(atRow, atColumn);
        }
    }

    /** The associated function of order m is cos^m times the m-th derivative of Legendre's polynomial. */
    @Test
    void vmf3SumsEverySphericalHarmonicInItsSeason() {
        var site = new Site(-33.3, 147.44, 0);
        double latitudeRad = Math.toRadians(site.latitudeDeg());
        double longitudeRad = Math.toRadians(site.longitudeDeg());
        long unixMs = TIME.toEpochMilli();
        double yearRad = 2 * Math.PI * 323.75 / 365.25;
        double[] seasons = {1, Math.cos(yearRad), Math.sin(yearRad), Math.cos(2 * yearRad), Math.sin(2 * yearRad)};
        int row = 0;
        for (int n = 0; n <= 12; n++) {
            PolynomialFunction derivative = PolynomialsUtils.createLegendrePolynomial(n);
            for (int m = 0; m <= n; m++, row++) {
                double harmonic = Math.pow(Math.cos(latitudeRad), m)
                        * derivative.value(Math.sin(latitudeRad))
                        * (2 * Math.cos(m * longitudeRad) + 3 * Math.sin(m * longitudeRad));
                var vmf3 = new Vmf3(
                        site, new OneTerm(row, n % 2), new OneTerm(row, 2), new OneTerm(row, 3), new OneTerm(row, 4));

                assertThat(new double[] {vmf3.bh(unixMs), vmf3.ch(unixMs), vmf3.bw(unixMs), vmf3.cw(unixMs)})
                        .as("degree %d, order %d", n, m)
                        .containsExactly(
                                IntStream.of(n % 2, 2, 3, 4)
                                        .mapToDouble(column -> harmonic * seasons[column])
                                        .toArray(),
                                within(1e-10 * Math.abs(harmonic)));
                derivative = derivative.polynomialDerivative();
            }
        }
    }
}
