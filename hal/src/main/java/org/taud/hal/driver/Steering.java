package org.taud.hal.driver;

import java.util.concurrent.atomic.AtomicLong;

/** Carries the newest commands from the station loop to an oscillator's thread. Neither side waits. */
public final class Steering {
    private final AtomicLong stepNs = new AtomicLong();
    private volatile double wanted = Double.NaN;
    private volatile double confirmed = Double.NaN;

    /** The whole fractional frequency correction. NaN leaves the oscillator as it is. */
    public void setWanted(double steer) {
        wanted = steer;
    }

    public double wanted() {
        return wanted;
    }

    /** The driver's word that the oscillator is as near to this request as it can get. */
    public void confirm(double steer) {
        confirmed = steer;
    }

    public boolean isSettled() {
        return Double.isNaN(wanted) || wanted == confirmed;
    }

    /** Positive moves the clock ahead, so that its pulse comes earlier. Replaces a step not yet made; 0 cancels it. */
    public void setStepNs(long ns) {
        stepNs.set(ns);
    }

    /** Each step is handed out once. */
    public long takeStepNs() {
        return stepNs.getAndSet(0);
    }
}
