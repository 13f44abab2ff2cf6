package org.taud.models.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.MadeOrbit.GM_M3_PER_S2;
import static org.taud.testing.MadeOrbit.RADIUS_M;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.taud.testing.MadeOrbit;
import org.taud.testing.Slow;

class GravityFieldTest {
    private static Vector3D anywhereInOrbit(Random random) {
        return new Vector3D(random.nextDouble(-Math.PI, Math.PI), Math.asin(random.nextDouble(-1, 1)))
                .scalarMultiply(RADIUS_M * (1.05 + 3 * Math.pow(random.nextDouble(), 4)));
    }

    private static double at(Potential potential, Vector3D position) {
        return potential.m2PerS2(position.getX(), position.getY(), position.getZ());
    }

    @Property(seed = "1", tries = 100)
    void theFlatteningAloneIsJ2sPotential(@ForAll long seed) {
        double[] cosines = {1, 0, 0, -MadeOrbit.J2 / Math.sqrt(5), 0, 0};
        var field = new GravityField(GM_M3_PER_S2, RADIUS_M, 2, cosines, new double[6]);
        Vector3D position = anywhereInOrbit(new Random(seed));

        assertThat(at(field, position)).isCloseTo(at(Potential.J2, position), within(1e-6));
    }

    /** The closed form of the fully normalised function of degree and order 2 is √15/2 cos² of the latitude. */
    @Property(seed = "2", tries = 100)
    void theEquatorsEllipticityHasItsClosedForm(@ForAll long seed) {
        double[] cosines = new double[6];
        double[] sines = new double[6];
        cosines[GravityField.index(2, 2)] = 2.4e-6;
        sines[GravityField.index(2, 2)] = -1.4e-6;
        Vector3D r = anywhereInOrbit(new Random(seed));
        double harmonic = 2.4e-6 * (r.getX() * r.getX() - r.getY() * r.getY()) - 1.4e-6 * 2 * r.getX() * r.getY();

        assertThat(at(new GravityField(GM_M3_PER_S2, RADIUS_M, 2, cosines, sines), r))
                .isCloseTo(
                        GM_M3_PER_S2 * RADIUS_M * RADIUS_M / Math.pow(r.getNorm(), 5) * Math.sqrt(15) / 2 * harmonic,
                        within(1e-9));
    }

    /** The coefficients are random, and of the size that Kaula's rule gives. 1e-5 m²/s² is 1e-22 of a clock's rate. */
    @ParameterizedTest
    @ValueSource(ints = {4, 70, GravityField.MAX_DEGREE})
    @Slow
    void agreesWithOrekit(int degree) {
        var random = new Random(degree);
        double[][] cosines = coefficients(degree, random);
        double[][] sines = coefficients(degree, random);
        cosines[0][0] = 1;
        var field = new GravityField(GM_M3_PER_S2, RADIUS_M, degree, flat(cosines), flat(sines));
        var orekit = new HolmesFeatherstoneAttractionModel(
                Frame.getRoot(),
                GravityFieldFactory.getNormalizedProvider(RADIUS_M, GM_M3_PER_S2, TideSystem.UNKNOWN, cosines, sines));

        Stream.concat(
                        Stream.of(new Vector3D(1, 0, -6.8e6)),
                        Stream.generate(() -> anywhereInOrbit(random)).limit(20))
                .forEach(position -> assertThat(at(field, position))
                        .isCloseTo(orekit.value(AbsoluteDate.ARBITRARY_EPOCH, position, GM_M3_PER_S2), within(1e-5)));
    }

    private static double[][] coefficients(int degree, Random random) {
        return IntStream.rangeClosed(0, degree)
                .mapToObj(n -> DoubleStream.generate(() -> n < 2 ? 0 : 1e-5 / n / n * random.nextGaussian())
                        .limit(n + 1)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] flat(double[][] byDegree) {
        return Arrays.stream(byDegree).flatMapToDouble(Arrays::stream).toArray();
    }
}
