package org.taud.jobs.instrument;

/** The time for which a job goes on. It ends when its duration is over, or when the user stops it. */
public interface RunTime {
    /** Waits for that many seconds. Returns false, possibly sooner, if the time has ended. */
    boolean lasts(double seconds) throws InterruptedException;
}
