package org.taud.hal.driver;

import java.util.concurrent.atomic.AtomicLong;

/** Carries the newest commands from the station loop to an oscillator's thread. Neither side waits. */
public final class Steering {
    private final AtomicLong stepNs = new AtomicLong();
    private volatile double wanted = Double.NaN;
    private volatile double confirmed = Double.NaN;

    /** Requests a total fractional frequency correction, not an increment. NaN leaves the oscillator as it is. */
    public void setWanted(double steer) {
        wanted = steer;
    }

    public double wanted() {
        return wanted;
    }

    /** Called by the driver when the oscillator is as close to this request as it can be set. */
    public void confirm(double steer) {
        confirmed = steer;
    }

    public boolean isSettled() {
        return Double.isNaN(wanted) || wanted == confirmed;
    }

    /**
     * Requests a phase step. A positive step moves the clock ahead, so that its pulse comes earlier. It replaces a step
     * that has not been made yet, and 0 cancels such a step.
     */
    public void setStepNs(long ns) {
        stepNs.set(ns);
    }

    /** Returns the pending phase step and clears it, so that each step is made once. */
    public long consumeStepNs() {
        return stepNs.getAndSet(0);
    }
}
