package org.taud.models.internal.ranging;

import java.util.function.Consumer;
import org.taud.models.geodesy.Site;
import org.taud.models.internal.troposphere.SurfaceWeather;
import org.taud.models.troposphere.Gradients;
import org.taud.models.troposphere.OpticalTroposphere;

/** The troposphere models that are compared on the same ranges, as in Drożdżewski et al. (2019). */
public enum TroposphereVariant {
    /** No troposphere. */
    NONE,
    /** The model of Marini and Murray. */
    MARINI_MURRAY,
    /** The zenith delay of Mendes and Pavlis, with the mapping function FCULa. */
    FCULA,
    /** That zenith delay with the mapping coefficients of a product, and no gradients. */
    PMF,
    /** The same with the product's gradients of first order. */
    PMF_FIRST_ORDER,
    /** The same with its gradients of first and second order. */
    PMF_BOTH_ORDERS;

    /**
     * Tells whether this variant needs a product.
     *
     * @return true for the three variants of the PMF
     */
    public boolean needsProducts() {
        return this == PMF || this == PMF_FIRST_ORDER || this == PMF_BOTH_ORDERS;
    }

    /**
     * Computes the slant delay of one range under this variant.
     *
     * @param site the telescope
     * @param wavelengthNm the laser's wavelength in the air
     * @param weather the weather at the time of the range
     * @param products sets the mapping coefficients and all gradients of that time in a model
     * @param range gives the direction, at 1° of elevation or more
     * @return the delay in metres, one way and never negative
     */
    public double slantM(
            Site site,
            double wavelengthNm,
            SurfaceWeather weather,
            Consumer<OpticalTroposphere> products,
            RangeResidual range) {
        if (this == NONE) {
            return 0;
        }
        OpticalTroposphere model = this == MARINI_MURRAY
                ? OpticalTroposphere.mariniMurray(site, wavelengthNm)
                : new OpticalTroposphere(site, wavelengthNm);
        weather.applyTo(model);
        if (needsProducts()) {
            products.accept(model);
        }
        Gradients gradients = model.gradients();
        if (this == PMF) {
            gradients.set(0, 0, 0, 0, 0);
        } else if (this == PMF_FIRST_ORDER) {
            gradients.set(gradients.gnMm(), gradients.geMm(), 0, 0, 0);
        }
        return model.slantM(range.azimuthDeg(), range.elevationDeg());
    }
}
