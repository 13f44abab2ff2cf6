package org.taud.hal.simulation;

import java.util.Optional;
import java.util.Random;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.taud.models.geodesy.Site;
import org.taud.models.orbit.OrbitState;
import org.taud.models.troposphere.Air;

/**
 * The true values that simulated instruments measure. Weather and sawtooth depend only on the time, so simulators in
 * separate processes agree on them. The oscillator's phase and steering are shared within one process only.
 */
public final class World {
    private static final double RECEIVER_TICK_PS = 20_833;

    private final Site site;
    private final double freeFrequency;
    private final LongSupplier unixMs;
    private final Random noise = new Random(3);
    private double phaseS;
    private long phaseAtMs;
    private double steer;
    private @Nullable SimulatedOrbit flight;

    /** The oscillator starts {@code offsetS} ahead, and runs fast by {@code freeFrequency} until steered. */
    public World(Site site, double offsetS, double freeFrequency, LongSupplier unixMs) {
        this.site = site;
        this.freeFrequency = freeFrequency;
        this.unixMs = unixMs;
        phaseS = offsetS;
        phaseAtMs = unixMs.getAsLong();
    }

    /** Puts the receiver and the oscillator into a low orbit, from now on. */
    public synchronized World launch() {
        flight = new SimulatedOrbit(unixMs());
        return this;
    }

    /** The orbit state at this time. It is empty on the ground. */
    public synchronized Optional<OrbitState> orbitAt(long atUnixMs) {
        return Optional.ofNullable(flight).map(orbit -> new OrbitState().set(orbit.at(atUnixMs)));
    }

    public Site site() {
        return site;
    }

    public long unixMs() {
        return unixMs.getAsLong();
    }

    public double pressureHpa() {
        double standardHpa = 1013.25 * Math.pow(1 - 2.25577e-5 * site.heightM(), 5.25588);
        return standardHpa + 3 * wave(40_000) + 0.1 * wave(97);
    }

    public double temperatureC() {
        return Air.standardTemperatureC(site.heightM()) + 5 * wave(86_400) + 0.1 * wave(61);
    }

    public double humidityPct() {
        return 60 - 15 * wave(86_400) + 0.5 * wave(43);
    }

    /** How early the receiver's pulse is at this second. It spans ±10.4 ns, as a u-blox M8T's does. */
    public int sawtoothPs(long unixS) {
        return (int) ((Math.floorMod(unixS * 337, 1000) / 1000.0 - 0.5) * RECEIVER_TICK_PS);
    }

    /** The interval from the oscillator's pulse to the receiver's. Apart from the sawtooth it has 1 ns of noise. */
    public synchronized double intervalS(long unixS) {
        return oscillatorOffsetS(unixS * 1000) - sawtoothPs(unixS) * 1e-12 + 1e-9 * noise.nextGaussian();
    }

    /** How far the oscillator is ahead, at a time close to now. */
    public synchronized double oscillatorOffsetS(long atUnixMs) {
        return ownOffsetS(atUnixMs) + (flight == null ? 0 : flight.clockOffsetS(atUnixMs));
    }

    public synchronized double steer() {
        return steer;
    }

    public synchronized void setSteer(double steer) {
        long nowMs = unixMs();
        phaseS = ownOffsetS(nowMs);
        phaseAtMs = nowMs;
        this.steer = steer;
    }

    public synchronized void stepOscillator(double aheadS) {
        phaseS = Math.IEEEremainder(phaseS + aheadS, 1);
    }

    private double ownOffsetS(long atUnixMs) {
        return phaseS + (freeFrequency + steer) * (atUnixMs - phaseAtMs) / 1000;
    }

    private double wave(double periodS) {
        return Math.sin(2 * Math.PI * (unixMs() / 1000.0 % periodS) / periodS);
    }
}
