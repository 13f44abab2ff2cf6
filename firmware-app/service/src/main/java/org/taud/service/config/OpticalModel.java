package org.taud.service.config;

import java.util.Locale;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.OpticalTroposphere;

/** The troposphere models that a laser telescope can use. */
public enum OpticalModel {
    MENDES_PAVLIS,
    MARINI_MURRAY;

    public OpticalTroposphere at(Site site, double wavelengthNm) {
        return this == MARINI_MURRAY
                ? OpticalTroposphere.mariniMurray(site, wavelengthNm)
                : new OpticalTroposphere(site, wavelengthNm);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
