package org.taud.service.message;

/** How far a value can be trusted. */
public enum Quality {
    OK,
    /** The value is usable, but a check has failed. */
    SUSPECT,
    /** There are no fresh data. */
    STALE
}
