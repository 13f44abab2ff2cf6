package org.taud.models.troposphere;

import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;

/** For laser ranging: the Mendes-Pavlis zenith delay, mapped by FCULa or by given coefficients. */
public final class OpticalTroposphere extends Troposphere {
    private final double wavelengthNm;
    private final MendesPavlis zenith;
    private final ContinuedFraction fcula = new ContinuedFraction();
    private final ContinuedFraction given = new ContinuedFraction();
    private ContinuedFraction mapping = fcula;

    public OpticalTroposphere(Site site, double wavelengthNm) {
        super(site);
        this.wavelengthNm = Quantity.WAVELENGTH_NM.require(wavelengthNm);
        zenith = new MendesPavlis(site, wavelengthNm);
    }

    /** Maps with coefficients from a weather model, such as PMF, in place of FCULa. */
    public void useCoefficients(double a1, double a2, double a3) {
        mapping = given.set(Quantity.A1.require(a1), Quantity.A2.require(a2), Quantity.A3.require(a3));
    }

    public double wavelengthNm() {
        return wavelengthNm;
    }

    /** The coefficients in use: a, b and c are the literature's a1, a2 and a3. */
    public ContinuedFraction mapping() {
        return mapping;
    }

    @Override
    void update(long unixMs, double pressureHpa, double temperatureC, double vapourHpa) {
        zhdM = zenith.hydrostaticM(pressureHpa);
        zwdM = zenith.nonHydrostaticM(vapourHpa);
        Fcula.coefficients(site(), temperatureC, fcula);
        refraction().setOptical(wavelengthNm, pressureHpa, temperatureC, vapourHpa);
    }

    @Override
    double symmetricM(double sinElevation) {
        return zenithM() * mapping.at(sinElevation);
    }
}
