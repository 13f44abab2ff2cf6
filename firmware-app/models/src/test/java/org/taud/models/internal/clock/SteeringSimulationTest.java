package org.taud.models.internal.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.taud.models.clock.ClockKind;
import org.taud.models.clock.ClockLoop;

class SteeringSimulationTest {
    private static final double FREQUENCY = 3e-10;

    @Test
    void theSteeringCancelsAConstantFrequencyAndThePhaseFollowsTheReference() {
        SteeringSimulation simulation = simulation(0);
        for (int second = 0; second < 5000; second++) {
            simulation.measure(FREQUENCY * second, 20e-9);
        }

        SteeringSimulation.Sample last = simulation.holdOver(FREQUENCY * 5000);

        assertThat(last.steer()).isCloseTo(-FREQUENCY, within(1e-13));
        assertThat(last.freeFrequency()).isCloseTo(FREQUENCY, within(1e-13));
        assertThat(last.errorS()).isCloseTo(20e-9, within(1e-10));
    }

    @Test
    void thePhaseIsTheIntegralOfRoundedSteeringAndOfTheSteps() {
        SteeringSimulation simulation = simulation(1e-11);
        double steeredS = 0;
        double steppedS = 0;
        for (int second = 0; second < 1000; second++) {
            double freeS = 1e-3 + FREQUENCY * second;
            SteeringSimulation.Sample sample = simulation.measure(freeS, 0);

            assertThat(sample.errorS()).isCloseTo(freeS + steeredS, within(1e-15));
            assertThat(Math.IEEEremainder(sample.steer(), 1e-11)).isCloseTo(0, within(1e-20));
            steeredS += sample.steer() + sample.stepS();
            steppedS += sample.stepS();
        }
        assertThat(steppedS).isCloseTo(-1e-3, within(1e-6));
    }

    private static SteeringSimulation simulation(double resolution) {
        return new SteeringSimulation(
                ClockLoop.steering(ClockKind.OCXO.model(), ClockLoop.DEFAULT_JITTER_S), resolution);
    }
}
