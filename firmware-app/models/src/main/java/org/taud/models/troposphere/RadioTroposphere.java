package org.taud.models.troposphere;

import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Gregorian;

/** For VLBI: Saastamoinen's zenith delays, mapped by Niell's functions or by given coefficients. */
public final class RadioTroposphere extends Troposphere {
    private final ContinuedFraction niellHydrostatic = new ContinuedFraction();
    private final ContinuedFraction niellWet = new ContinuedFraction();
    private final ContinuedFraction givenHydrostatic = new ContinuedFraction();
    private final ContinuedFraction givenWet = new ContinuedFraction();
    private Mapping mapping = Mapping.NMF;
    private double givenHeightM;

    public RadioTroposphere(Site site) {
        super(site);
        Niell.wet(site.latitudeDeg(), niellWet);
    }

    /**
     * Maps with a Vienna function, until {@link #useOwnMapping}.
     *
     * @param unixMs gives the season
     * @param heightM for Niell's height correction: the site's if {@code ah} is a grid's, and 0 if it is site-wise
     */
    public void useCoefficients(Vienna function, long unixMs, double ah, double aw, double heightM) {
        Quantity.AH.require(ah);
        Quantity.AW.require(aw);
        givenHeightM = Quantity.HEIGHT_M.require(heightM);
        givenHydrostatic.set(ah, function.bh(unixMs), function.ch(unixMs));
        givenWet.set(aw, function.bw(unixMs), function.cw(unixMs));
        mapping = function.mapping();
    }

    /** In place of the guess from the humidity at the ground, until the weather is next set. */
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

    /** Without the height correction, which {@link #slantM} adds. */
    public ContinuedFraction hydrostaticCoefficients() {
        return mapping == Mapping.NMF ? niellHydrostatic : givenHydrostatic;
    }

    public ContinuedFraction wetCoefficients() {
        return mapping == Mapping.NMF ? niellWet : givenWet;
    }

    /** The wet slant over the wet zenith delay. It needs no weather. */
    public double wetMapping(double elevationDeg) {
        return wetCoefficients().at(Math.sin(Math.toRadians(elevationDeg)));
    }

    /** The height in Niell's correction. */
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
