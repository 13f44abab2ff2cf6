package org.taud.models.troposphere;

import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;

/**
 * The troposphere for laser ranging. The zenith delay is that of Mendes and Pavlis (2004), eq. 26 and 38. It is mapped
 * by FCULa of Mendes et al. (2002), or by given coefficients. The IERS Conventions (2010) have both in section 9.1.
 */
public final class OpticalTroposphere extends Troposphere {
    private final double wavelengthNm;
    private final OpticalZenith zenith;
    private final ContinuedFraction own = new ContinuedFraction();
    private final ContinuedFraction given = new ContinuedFraction();
    private boolean usesGiven;

    /**
     * Creates the model, with FCULa as its mapping function.
     *
     * @param site the telescope's reference point
     * @param wavelengthNm of the light in the air, not the laser's fundamental, from 300 to 1690 nm
     * @throws IllegalArgumentException if the wavelength is out of range
     */
    public OpticalTroposphere(Site site, double wavelengthNm) {
        this(site, wavelengthNm, new MendesPavlis(site, wavelengthNm));
    }

    private OpticalTroposphere(Site site, double wavelengthNm, OpticalZenith zenith) {
        super(site);
        this.wavelengthNm = Quantity.WAVELENGTH_NM.require(wavelengthNm);
        this.zenith = zenith;
    }

    /**
     * {@return the model of Marini and Murray (1973), for comparison with older data} It holds above 10°.
     *
     * @param site the telescope's reference point
     * @param wavelengthNm of the light in the air, not the laser's fundamental, from 300 to 1690 nm
     * @throws IllegalArgumentException if the wavelength is out of range
     */
    public static OpticalTroposphere mariniMurray(Site site, double wavelengthNm) {
        return new OpticalTroposphere(site, wavelengthNm, new MariniMurray(site, wavelengthNm));
    }

    /**
     * Maps the whole zenith delay with coefficients from a weather model, such as PMF's, until {@link #useOwnMapping}.
     *
     * @param a1 the a of the {@link ContinuedFraction}, from 0.0005 to 0.003
     * @param a2 its b, from 0.001 to 0.01
     * @param a3 its c, from 0.01 to 0.2
     * @throws IllegalArgumentException if one is out of range
     */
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

    /** {@return the wavelength, in nm} */
    public double wavelengthNm() {
        return wavelengthNm;
    }

    /** {@return the coefficients in use, whose a, b and c are the literature's a1, a2 and a3} */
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
