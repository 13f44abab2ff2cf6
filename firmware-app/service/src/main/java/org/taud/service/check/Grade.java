package org.taud.service.check;

/** How much a failed check matters, from good to bad. */
public enum Grade {
    OK,
    /** The corrections are valid, but something else needs care. */
    NOTICE,
    /** Some corrections are usable, but may be wrong. */
    SUSPECT,
    /** Some corrections are missing. */
    STALE
}
