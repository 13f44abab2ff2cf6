package org.taud.jobs.accept;

/** The result of one step of the acceptance test. */
public record Result(boolean passed, String subject, String text) {}
