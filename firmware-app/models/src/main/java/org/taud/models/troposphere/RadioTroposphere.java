package org.taud.models.troposphere;

import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Gregorian;

/**
 * The troposphere for VLBI. The zenith delays are those of Saastamoinen (1972), eq. 19a, with the hydrostatic one as in
 * the IERS Conventions (2010), eq. 9.11. They are mapped by the functions of Niell (1996), or by a {@link Vienna}
 * function.
 */
public final class RadioTroposphere extends Troposphere {
    private final ContinuedFraction niellHydrostatic = new ContinuedFraction();
    private final ContinuedFraction niellWet = new ContinuedFraction();
    private final ContinuedFraction givenHydrostatic = new ContinuedFraction();
    private final ContinuedFraction givenWet = new ContinuedFraction();
    private Mapping mapping = Mapping.NMF;
    private double givenHeightM;

    /**
     * Creates the model, with Niell's mapping functions.
     *
     * @param site the telescope's reference point
     */
    public RadioTroposphere(Site site) {
        super(site);
        Niell.wet(site.latitudeDeg(), niellWet);
    }

    /**
     * Maps with a Vienna function, until {@link #useOwnMapping}.
     *
     * @param function gives the coefficients b and c at this site
     * @param unixMs UTC in milliseconds since 1970, for the season
     * @param ah the hydrostatic coefficient a, from 0.0008 to 0.002
     * @param aw the wet coefficient a, from 0 to 0.005
     * @param heightM the metres for Niell's height correction: the site's if {@code ah} is a grid's, and 0 if it is
     *     site-wise
     * @throws IllegalArgumentException if a coefficient or the height is out of range
     */
    public void useCoefficients(Vienna function, long unixMs, double ah, double aw, double heightM) {
        Quantity.AH.require(ah);
        Quantity.AW.require(aw);
        givenHeightM = Quantity.HEIGHT_M.require(heightM);
        givenHydrostatic.set(ah, function.bh(unixMs), function.ch(unixMs));
        givenWet.set(aw, function.bw(unixMs), function.cw(unixMs));
        mapping = function.mapping();
    }

    /**
     * Replaces the zenith wet delay that was estimated from the humidity at the ground, until the weather is next set.
     *
     * @param zwdM from 0 to 1 m
     * @throws IllegalArgumentException if it is out of range
     */
    public void useWetDelay(double zwdM) {
        this.zwdM = Quantity.ZWD_M.require(zwdM);
    }

    @Override
    public void useOwnMapping() {
        mapping = Mapping.NMF;
    }

    @Override
    public Mapping mapping() {
        return mapping;
    }

    /** {@return the hydrostatic coefficients in use} They exclude the height correction, which {@link #slantM} adds. */
    public ContinuedFraction hydrostaticCoefficients() {
        return mapping == Mapping.NMF ? niellHydrostatic : givenHydrostatic;
    }

    /** {@return the wet coefficients in use} */
    public ContinuedFraction wetCoefficients() {
        return mapping == Mapping.NMF ? niellWet : givenWet;
    }

    /**
     * {@return the ratio of the wet slant delay to the wet zenith delay} It needs no weather.
     *
     * @param elevationDeg geometric. The functions were fitted from 3° to 90°, and the range is not checked
     */
    public double wetMapping(double elevationDeg) {
        return wetCoefficients().at(Math.sin(Math.toRadians(elevationDeg)));
    }

    /** {@return the height in Niell's height correction, in metres} */
    public double mappingHeightM() {
        return mapping == Mapping.NMF ? site().heightM() : givenHeightM;
    }

    @Override
    void update(long unixMs, double pressureHpa, double temperatureC, double humidityPct) {
        double vapourHpa = Air.vapourPressureHpa(pressureHpa, temperatureC, humidityPct);
        zhdM = Saastamoinen.hydrostaticM(site(), pressureHpa);
        zwdM = Saastamoinen.wetM(temperatureC, vapourHpa);
        Niell.hydrostatic(site().latitudeDeg(), Gregorian.dayOfYear(unixMs), niellHydrostatic);
        refraction().setRadio(pressureHpa, temperatureC, vapourHpa);
    }

    @Override
    double symmetricM(double sinElevation) {
        double dry =
                hydrostaticCoefficients().at(sinElevation) + Niell.heightCorrection(sinElevation, mappingHeightM());
        return zhdM * dry + zwdM * wetCoefficients().at(sinElevation);
    }
}
