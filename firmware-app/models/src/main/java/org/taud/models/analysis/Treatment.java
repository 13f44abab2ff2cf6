package org.taud.models.analysis;

import org.taud.models.clock.OrbitingClock;

/** The relativistic model that is subtracted from a clock, for the three series that Larson et al. (2007) compare. */
public enum Treatment {
    /** Nothing is subtracted. */
    RAW,

    /** The conventional -2 r·v/c² is subtracted. */
    CONVENTIONAL,

    /** The integral of the relativistic rate is subtracted. */
    INTEGRATED;

    double removedS(OrbitingClock clock, double taiS) {
        if (this == RAW) {
            return 0;
        }
        return this == CONVENTIONAL ? clock.conventionalS(taiS) : clock.offsetS(taiS);
    }
}
