package org.taud.models.troposphere;

import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;

/** For laser ranging: the Mendes-Pavlis zenith delay, mapped by FCULa or by given coefficients. */
public final class OpticalTroposphere extends Troposphere {
    private final double wavelengthNm;
    private final OpticalZenith zenith;
    private final ContinuedFraction own = new ContinuedFraction();
    private final ContinuedFraction given = new ContinuedFraction();
    private boolean usesGiven;

    public OpticalTroposphere(Site site, double wavelengthNm) {
        this(site, wavelengthNm, new MendesPavlis(site, wavelengthNm));
    }

    private OpticalTroposphere(Site site, double wavelengthNm, OpticalZenith zenith) {
        super(site);
        this.wavelengthNm = Quantity.WAVELENGTH_NM.require(wavelengthNm);
        this.zenith = zenith;
    }

    /** The older model, for comparison with older data. It holds above 10°. */
    public static OpticalTroposphere mariniMurray(Site site, double wavelengthNm) {
        return new OpticalTroposphere(site, wavelengthNm, new MariniMurray(site, wavelengthNm));
    }

    /** Maps with coefficients from a weather model, such as PMF, until {@link #useOwnMapping}. */
    public void useCoefficients(double a1, double a2, double a3) {
        given.set(Quantity.A1.require(a1), Quantity.A2.require(a2), Quantity.A3.require(a3));
        usesGiven = true;
    }

    @Override
    public void useOwnMapping() {
        usesGiven = false;
    }

    @Override
    public Mapping mapping() {
        return usesGiven ? Mapping.PMF : zenith.mapping();
    }

    public double wavelengthNm() {
        return wavelengthNm;
    }

    /** Those in use: a, b and c are the literature's a1, a2 and a3. */
    public ContinuedFraction coefficients() {
        return usesGiven ? given : own;
    }

    @Override
    void update(long unixMs, double pressureHpa, double temperatureC, double humidityPct) {
        zhdM = zenith.hydrostaticM(pressureHpa, temperatureC);
        zwdM = zenith.nonHydrostaticM(pressureHpa, temperatureC, humidityPct);
        zenith.coefficients(pressureHpa, temperatureC, humidityPct, own);
        double vapourHpa = Air.vapourPressureHpa(pressureHpa, temperatureC, humidityPct);
        refraction().setOptical(wavelengthNm, pressureHpa, temperatureC, vapourHpa);
    }

    @Override
    double symmetricM(double sinElevation) {
        return zenithM() * coefficients().at(sinElevation);
    }
}
