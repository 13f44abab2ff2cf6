package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;
import org.taud.models.time.Gregorian;

/** For VLBI: Saastamoinen's zenith delays, mapped by Niell's functions. */
public final class RadioTroposphere extends Troposphere {
    private final ContinuedFraction hydrostatic = new ContinuedFraction();
    private final ContinuedFraction wet = new ContinuedFraction();

    public RadioTroposphere(Site site) {
        super(site);
        Niell.wet(site.latitudeDeg(), wet);
    }

    /** Without the height correction, which {@link #slantM} adds. */
    public ContinuedFraction hydrostaticMapping() {
        return hydrostatic;
    }

    public ContinuedFraction wetMapping() {
        return wet;
    }

    @Override
    void update(long unixMs, double pressureHpa, double temperatureC, double vapourHpa) {
        zhdM = Saastamoinen.hydrostaticM(site(), pressureHpa);
        zwdM = Saastamoinen.wetM(temperatureC, vapourHpa);
        Niell.hydrostatic(site().latitudeDeg(), Gregorian.dayOfYear(unixMs), hydrostatic);
        refraction().setRadio(pressureHpa, temperatureC, vapourHpa);
    }

    @Override
    double symmetricM(double sinElevation) {
        double dry = hydrostatic.at(sinElevation) + Niell.heightCorrection(sinElevation, site().heightM());
        return zhdM * dry + zwdM * wet.at(sinElevation);
    }
}
