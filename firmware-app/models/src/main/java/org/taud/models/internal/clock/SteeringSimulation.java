package org.taud.models.internal.clock;

import org.taud.models.clock.ClockLoop;
import org.taud.models.clock.ClockState;

/**
 * Closes a {@link ClockLoop} around the recorded phases of a free oscillator, one second at a time from second 0. The
 * steered phase is the recorded phase plus the integral of the steering and all steps so far. Phases are in seconds
 * against a common truth, and positive means ahead. Not thread-safe.
 */
public final class SteeringSimulation {
    /**
     * One second of the simulation.
     *
     * @param state the state of the loop
     * @param errorS the true phase of the steered oscillator, before this second's step
     * @param uncertaintyS the loop's own uncertainty of the phase
     * @param steer the fractional frequency that is applied until the next second; positive speeds the oscillator up
     * @param stepS the step that is added to the phase in this second
     * @param offsetS the loop's estimate of the phase, before this second's step
     * @param freeFrequency its estimate of the fractional frequency of the unsteered oscillator
     */
    public record Sample(
            ClockState state,
            double errorS,
            double uncertaintyS,
            double steer,
            double stepS,
            double offsetS,
            double freeFrequency) {}

    private final ClockLoop loop;
    private final double resolution;
    private int second;
    private double applied;
    private double steeredS;

    /**
     * Starts with no steering applied.
     *
     * @param loop a new steering loop, which the simulation then drives
     * @param resolution the fractional frequency to which the actuator rounds, or 0 if it does not round
     */
    public SteeringSimulation(ClockLoop loop, double resolution) {
        this.loop = loop;
        this.resolution = resolution;
        loop.setApplied(0, 0);
    }

    /**
     * Feeds a known rate forward from the next second on, such as that of relativity.
     *
     * @param rate the fractional frequency; positive if the oscillator runs fast
     */
    public void setModelledRate(double rate) {
        loop.setModelledRate(second, rate);
    }

    /**
     * Simulates the next second with a measurement against the reference.
     *
     * @param oscillatorS the phase of the free oscillator
     * @param referenceS the phase of the reference
     * @return what the loop did
     */
    public Sample measure(double oscillatorS, double referenceS) {
        double errorS = oscillatorS + steeredS;
        loop.measure(second, errorS - referenceS, 0);
        return steer(errorS);
    }

    /**
     * Simulates the next second without the reference.
     *
     * @param oscillatorS the phase of the free oscillator
     * @return what the loop did
     */
    public Sample holdOver(double oscillatorS) {
        loop.referenceLost(second);
        return steer(oscillatorS + steeredS);
    }

    private Sample steer(double errorS) {
        double offsetS = loop.offsetS();
        double freeFrequency = loop.freeFrequency();
        double uncertaintyS = loop.uncertaintyS();
        double stepS = loop.takeStepS();
        double wanted = loop.steer();
        if (!Double.isNaN(wanted)) {
            applied = resolution == 0 ? wanted : Math.rint(wanted / resolution) * resolution;
        }
        loop.setApplied(second++, applied);
        steeredS += applied + stepS; // The frequency acts for one second.
        return new Sample(loop.state(), errorS, uncertaintyS, applied, stepS, offsetS, freeFrequency);
    }
}
