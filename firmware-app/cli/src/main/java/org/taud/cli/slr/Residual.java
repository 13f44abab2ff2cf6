package org.taud.cli.slr;

import org.taud.formats.ilrs.CrdPass;
import org.taud.models.time.Utc;

/**
 * One range, observed minus predicted. The colour's troposphere is set for it during the listener's call only.
 *
 * @param troposphereM NaN if the station has corrected for it already
 * @param inVacuumM the residual with no troposphere taken off
 */
record Residual(
        CrdPass pass,
        Utc firing,
        double azimuthDeg,
        double elevationDeg,
        double rangeM,
        double rangeRateMPerS,
        double troposphereM,
        double inVacuumM,
        PassSky sky,
        PassSky.Colour colour) {

    double residualM() {
        return Double.isNaN(troposphereM) ? inVacuumM : inVacuumM - troposphereM;
    }
}
