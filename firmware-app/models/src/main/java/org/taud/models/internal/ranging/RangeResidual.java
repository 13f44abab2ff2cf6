package org.taud.models.internal.ranging;

import org.taud.models.troposphere.Troposphere;

/**
 * One laser range, observed minus computed. Lengths are one way. A positive residual means that the target was measured
 * to be farther away than predicted.
 *
 * @param azimuthDeg of the predicted target, from north through east
 * @param elevationDeg of the predicted target, without refraction
 * @param rangeM half the predicted geometric round trip
 * @param rangeRateMPerS the rate of that range, positive while the target recedes
 * @param troposphereM the slant delay that is subtracted, or NaN if none is, as when the station has done so already
 * @param inVacuumM the residual before the slant delay is subtracted
 */
public record RangeResidual(
        double azimuthDeg,
        double elevationDeg,
        double rangeM,
        double rangeRateMPerS,
        double troposphereM,
        double inVacuumM) {
    /**
     * Subtracts the slant delay in the direction of the target. The elevation must be at least 1°.
     *
     * @param troposphere a model whose weather is set for the time of the range
     * @return the same range with that delay
     */
    public RangeResidual withTroposphere(Troposphere troposphere) {
        return new RangeResidual(
                azimuthDeg,
                elevationDeg,
                rangeM,
                rangeRateMPerS,
                troposphere.slantM(azimuthDeg, elevationDeg),
                inVacuumM);
    }

    /**
     * Gives the residual with every correction applied.
     *
     * @return observed minus computed, in metres
     */
    public double residualM() {
        return Double.isNaN(troposphereM) ? inVacuumM : inVacuumM - troposphereM;
    }
}
