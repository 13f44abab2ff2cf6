package org.taud.jobs;

/** Receives what a job has to say besides its results: messages for the user, and how far the work has come. */
public interface Reporter {
    /** Reports one line of text to the user. */
    void report(String message);

    /** Reports a reason to doubt a result. */
    default void warn(String warning) {
        report("warning: " + warning);
    }

    /** Announces a piece of work that has this many steps. */
    void expectSteps(long count);

    /** Counts one of the announced steps. */
    void stepDone();
}
