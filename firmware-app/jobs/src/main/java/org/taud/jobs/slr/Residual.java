package org.taud.jobs.slr;

import org.taud.formats.ilrs.CrdPass;
import org.taud.models.internal.ranging.RangeResidual;
import org.taud.models.internal.troposphere.SurfaceWeather;
import org.taud.models.time.Utc;

/**
 * One residual of a CRD. The troposphere and products of its colour are set for it only during the listener's call.
 *
 * @param weather the weather of the pass at the firing time
 */
public record Residual(CrdPass pass, Utc firing, RangeResidual range, SurfaceWeather weather, Colour colour) {}
