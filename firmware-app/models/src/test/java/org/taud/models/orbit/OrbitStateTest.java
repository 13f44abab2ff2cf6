package org.taud.models.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.taud.testing.MadeOrbit;
import org.taud.testing.Slow;

class OrbitStateTest {
    private static OrbitState state(double[] values) {
        return new OrbitState().set(values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    private static double distanceM(OrbitState state, double[] other) {
        return new Vector3D(state.xM(), state.yM(), state.zM()).distance(new Vector3D(other[0], other[1], other[2]));
    }

    @Property(seed = "1", tries = 30)
    void coastsForwardAndBackAsAnInertialIntegrationDoes(
            @ForAll @IntRange(max = 12_000) int fromS, @ForAll @IntRange(max = 12_000) int toS) {
        OrbitState coasted = state(MadeOrbit.LOW.earthFixed(fromS)).coast(toS - fromS);

        assertThat(distanceM(coasted, MadeOrbit.LOW.earthFixed(toS))).isLessThan(0.01);
    }

    /** This also checks the made-up orbit, from which many other tests take their expected values. */
    @Test
    @Slow
    void coastsAsOrekitDoesUnderJ2() {
        double[] start = MadeOrbit.LOW.earthFixed(0);
        var position = new Vector3D(start[0], start[1], start[2]);
        Vector3D velocity = new Vector3D(start[3], start[4], start[5])
                .add(MadeOrbit.SPIN_RAD_PER_S, Vector3D.PLUS_K.crossProduct(position));
        Frame frame = Frame.getRoot();
        var propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 60, 1e-7, 1e-13), new FrameAlignedProvider(frame));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.addForceModel(
                new J2OnlyPerturbation(MadeOrbit.GM_M3_PER_S2, MadeOrbit.RADIUS_M, MadeOrbit.J2, frame));
        propagator.setInitialState(new SpacecraftState(new CartesianOrbit(
                new PVCoordinates(position, velocity), frame, AbsoluteDate.ARBITRARY_EPOCH, MadeOrbit.GM_M3_PER_S2)));
        Vector3D end = propagator
                .propagate(AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(12_000))
                .getPosition();
        double[] expected = new Vector3D(end.getAlpha() - 12_000 * MadeOrbit.SPIN_RAD_PER_S, end.getDelta())
                .scalarMultiply(end.getNorm())
                .toArray();

        assertThat(distanceM(state(start).coast(12_000), expected)).isLessThan(0.01);
        assertThat(distanceM(state(MadeOrbit.LOW.earthFixed(12_000)), expected)).isLessThan(1e-4);
    }

    @Test
    void aGeostationarySatelliteGoesRoundInASiderealDay() {
        OrbitState atRest = new OrbitState().set(0, 42_164_170, 0, 0, 0, 0);

        assertThat(Math.sqrt(atRest.inertialSpeed2())).isCloseTo(3074.66, within(0.01));
        // J2 binds it a little more tightly, which shortens Kepler's period by 3 s.
        assertThat(atRest.periodS()).isCloseTo(86_164 - 3, within(0.5));
        assertThat(atRest.longitudeDeg()).isCloseTo(90, within(1e-9));
        assertThat(atRest.latitudeDeg()).isCloseTo(0, within(1e-9));
        assertThat(atRest.heightM()).isCloseTo(42_164_170 - 6_378_137, within(1e-3));
    }

    @Test
    void aStateBeyondEscapeSpeedHasNoPeriod() {
        assertThat(new OrbitState().set(7e6, 0, 0, 0, 0, 11_000).periodS()).isNaN();
    }
}
