package org.taud.models.analysis;

import org.taud.models.clock.OrbitingClock;

/** The three series that the paper compares. */
public enum Treatment {
    /** The clock as it ran. */
    RAW,
    /** Less the usual -2 r·v/c². */
    CONVENTIONAL,
    /** Less the integrated rate. */
    INTEGRATED;

    double removedS(OrbitingClock clock, double taiS) {
        if (this == RAW) {
            return 0;
        }
        return this == CONVENTIONAL ? clock.conventionalS(taiS) : clock.offsetS(taiS);
    }
}
