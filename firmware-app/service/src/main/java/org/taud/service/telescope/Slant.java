package org.taud.service.telescope;

import org.jspecify.annotations.Nullable;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.models.troposphere.Mapping;
import org.taud.models.troposphere.Refraction;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.message.WithDirection;

/** The delay and bending in one direction, and how far to trust them. The service and the command line share it. */
public final class Slant {
    private double geometricDeg;
    private double delayM;
    private double refractionArcsec;
    private @Nullable String caveat;

    /** Returns why there is no slant in this direction, or null if there is one. */
    public static @Nullable String refusal(double azimuthDeg, double elevationDeg, boolean refracted) {
        if (!Quantity.AZIMUTH_DEG.allows(azimuthDeg)) {
            return Words.outOfRange(WithDirection.AZIMUTH_DEG.name(), azimuthDeg, Quantity.AZIMUTH_DEG);
        }
        if (!Quantity.ELEVATION_DEG.allows(elevationDeg)) {
            return Words.outOfRange(WithDirection.ELEVATION_DEG.name(), elevationDeg, Quantity.ELEVATION_DEG);
        }
        if (refracted && elevationDeg < Refraction.USABLE_FROM_DEG) {
            return Words.outOfRange(
                            "the refracted " + WithDirection.ELEVATION_DEG.name(),
                            elevationDeg,
                            Refraction.USABLE_FROM_DEG,
                            90)
                    + ", or a geometric one";
        }
        return null;
    }

    /** Computes the slant in a direction that has no {@link #refusal}. */
    public Slant solve(Troposphere troposphere, double azimuthDeg, double elevationDeg, boolean refracted) {
        Refraction refraction = troposphere.refraction();
        double bendingDeg =
                refracted ? refraction.atRefractedDeg(elevationDeg) : refraction.atGeometricDeg(elevationDeg);
        boolean bendingIsAccurate = elevationDeg >= Refraction.ACCURATE_FROM_DEG;
        geometricDeg = refracted ? elevationDeg - bendingDeg : elevationDeg;
        delayM = troposphere.slantM(azimuthDeg, geometricDeg);
        refractionArcsec = refracted || bendingIsAccurate ? bendingDeg * 3600 : Double.NaN;
        caveat = extrapolation(troposphere.mapping(), geometricDeg);
        if (caveat == null && refracted && !bendingIsAccurate) {
            caveat = "below 10 degrees the refraction taken off is approximate";
        }
        return this;
    }

    /** Returns the caveat for an elevation that the mapping function was not fitted to, or null. */
    public static @Nullable String extrapolation(Mapping mapping, double elevationDeg) {
        if (elevationDeg >= mapping.fittedFromDeg()) {
            return null;
        }
        return mapping == Mapping.MARINI_MURRAY
                ? "below 10 degrees Marini-Murray is extrapolated"
                : "below 3 degrees the mapping function is extrapolated";
    }

    public Slant unknown() {
        geometricDeg = Double.NaN;
        delayM = Double.NaN;
        refractionArcsec = Double.NaN;
        caveat = null;
        return this;
    }

    public double geometricDeg() {
        return geometricDeg;
    }

    public double delayM() {
        return delayM;
    }

    public double refractionArcsec() {
        return refractionArcsec;
    }

    /** Returns a warning if a model was used outside its range, or null. */
    public @Nullable String caveat() {
        return caveat;
    }
}
