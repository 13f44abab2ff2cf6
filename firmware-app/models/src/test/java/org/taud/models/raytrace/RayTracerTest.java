package org.taud.models.raytrace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.Air;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.Pmf;

class RayTracerTest {
    private static final List<Double> LEVELS_HPA =
            List.of(1000.0, 925.0, 850.0, 700.0, 600.0, 500.0, 400.0, 300.0, 226.32, 150.0, 100.0, 54.749);
    private static final double M_PER_DEG = 111_195;

    /** The standard atmosphere around a site, with its pressure surfaces rising by these slopes. */
    private static WeatherModel tilted(Site site, double northSlope, double eastSlope, double humidity) {
        var lattice = new Lattice(site.latitudeDeg() - 10, 0.5, 41, site.longitudeDeg() - 30, 0.5, 121);
        return new WeatherModel() {
            @Override
            public Lattice lattice() {
                return lattice;
            }

            @Override
            public List<Level> levels(int row, int column) {
                double riseM = 0.5
                        * M_PER_DEG
                        * (northSlope * (row - 20)
                                + eastSlope * (column - 60) * Math.cos(Math.toRadians(lattice.latitudeDeg(row))));
                return LEVELS_HPA.stream()
                        .map(hpa -> {
                            double kelvin = Math.max(216.65, 288.15 * Math.pow(hpa / 1013.25, 0.190263));
                            double heightM = (288.15 - kelvin) / 0.0065 + 6341.6 * Math.max(0, Math.log(226.32 / hpa));
                            return new Level(hpa, heightM + riseM, kelvin, humidity * Math.pow(hpa / 1000, 3));
                        })
                        .toList();
            }
        };
    }

    private static Pmf fit(RayTracer tracer) {
        return Pmf.fit(tracer.slantM(0, 90), tracer.slants());
    }

    /** On the equator, since elsewhere gravity's change with latitude tilts even this air. */
    @Test
    void aUniformAtmosphereHasNoGradient() {
        var site = new Site(0, 179.9, 300);
        Pmf pmf = fit(new RayTracer(tilted(site, 0, 0, 0.01), site, 0, 532));

        assertThat(new double[] {pmf.gnMm(), pmf.geMm(), pmf.gneMm()}).containsExactly(new double[3], within(1e-5));
        assertThat(new double[] {pmf.gnnMm(), pmf.geeMm()}).containsExactly(new double[2], within(1e-3));
    }

    /**
     * At 45° N gravity grows northwards by 8.3e-10 of itself for each metre, and presses the air down by as much. That gives
     * a gradient of twice this, times the zenith delay, times the mean height of the air, which is 7.3 km.
     */
    @Test
    void gravityTiltsAUniformAtmosphereTowardsThePole() {
        var site = new Site(45, 10, 0);
        Pmf pmf = fit(new RayTracer(tilted(site, 0, 0, 0), site, 0, 532));

        assertThat(pmf.gnMm()).isCloseTo(-2 * 8.3e-10 * 7300 * 1000 * pmf.zenithM(), within(0.004));
    }

    /** Tilting all the air by a small angle is the same as tilting the zenith, so the gradient is the zenith delay times it. */
    @ParameterizedTest
    @CsvSource({"2e-4,0", "0,-3e-4", "-1e-4,2e-4"})
    void aTiltedOneHasTheZenithDelayTimesItsSlope(double northSlope, double eastSlope) {
        var site = new Site(0, 20, 300);
        Pmf pmf = fit(new RayTracer(tilted(site, northSlope, eastSlope, 0), site, 0, 532));
        double sizeMm = 1000 * pmf.zenithM() * Math.hypot(northSlope, eastSlope);

        assertThat(new double[] {pmf.gnMm(), pmf.geMm()})
                .containsExactly(
                        new double[] {1000 * pmf.zenithM() * northSlope, 1000 * pmf.zenithM() * eastSlope},
                        within(0.03 * sizeMm));
    }

    @Property(seed = "1", tries = 15)
    void theStandardAtmosphereGivesMendesPavlisAndNearlyFcula(@ForAll long seed) {
        var random = new Random(seed);
        var site = new Site(random.nextDouble(-60, 60), random.nextDouble(-180, 360), random.nextDouble(-100, 3500));
        double wavelengthNm = random.nextDouble(355, 1064);
        var tracer = new RayTracer(tilted(site, 0, 0, 0), site, 0, wavelengthNm);
        var conventional = new OpticalTroposphere(site, wavelengthNm);
        conventional.setWeather(0, tracer.pressureHpa(), Air.standardTemperatureC(site.heightM()), 0);

        assertThat(tracer.pressureHpa())
                .isCloseTo(1013.25 * Math.pow(1 - 2.25577e-5 * site.heightM(), 5.25588), within(1.0));
        assertThat(tracer.slantM(0, 90)).isCloseTo(conventional.zenithM(), within(0.001));
        assertThat(tracer.slantM(77, 15)).isCloseTo(conventional.slantM(77, 15), within(0.008));
    }

    @Test
    void theGeoidLiftsTheModelsSeaLevel() {
        var site = new Site(45, 10, 545);
        WeatherModel weather = tilted(site, 0, 0, 0);

        assertThat(new RayTracer(weather, site, 45, 532).pressureHpa()).isCloseTo(954.61, within(0.05));
    }

    @Test
    void tracesTenElevationsAtTwelveAzimuths() {
        var site = new Site(45, 10, 0);
        List<Pmf.Slant> slants = new RayTracer(tilted(site, 0, 0, 0), site, 0, 532).slants();

        assertThat(slants).hasSize(120).doesNotHaveDuplicates();
        assertThat(slants.stream().map(Pmf.Slant::elevationDeg).distinct().sorted())
                .hasSize(10)
                .startsWith(3.0)
                .endsWith(90.0);
        assertThat(slants.stream().map(Pmf.Slant::azimuthDeg).distinct()).hasSize(12);
    }
}
