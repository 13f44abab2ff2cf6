package org.taud.models.troposphere;

import org.taud.models.math.Degrees;

/**
 * The bending of a ray from a distant target, A tan z + B tan³ z, where z is the refracted zenith distance. The
 * refracted elevation is the geometric one plus the bending.
 *
 * <p>The constants are those of the SOFA routine Refco. It derives A and B by Green (1987), eq. 4.31, and adapts the
 * scale height from Stone (1996), eq. 9.
 */
public final class Refraction {
    /** Down to this elevation in degrees, the series is good to 0.6″. */
    public static final double ACCURATE_FROM_DEG = 10;

    /** Below this elevation in degrees both methods give NaN, since the series soon diverges. Here it is 10″ short. */
    public static final double USABLE_FROM_DEG = 5;

    private double a = Double.NaN;
    private double b = Double.NaN;

    Refraction() {}

    void setOptical(double wavelengthNm, double pressureHpa, double temperatureC, double vapourHpa) {
        double kelvin = temperatureC + Air.ZERO_CELSIUS_K;
        double s2 = 1e6 / (wavelengthNm * wavelengthNm);
        double dry = 77.53484e-6 + 4.39108e-7 * s2 + 3.666e-9 * s2 * s2;
        set((dry * pressureHpa - 11.2684e-6 * vapourHpa) / kelvin, 4.4474e-6 * kelvin);
    }

    void setRadio(double pressureHpa, double temperatureC, double vapourHpa) {
        double kelvin = temperatureC + Air.ZERO_CELSIUS_K;
        double refractivity = (77.6890e-6 * pressureHpa + (0.375463 / kelvin - 6.3938e-6) * vapourHpa) / kelvin;
        set(refractivity, 4.4474e-6 * kelvin * (1 - 0.0074 * vapourHpa));
    }

    /** Here γ is n - 1 at the ground, and β is the atmosphere's scale height over the Earth's radius. */
    private void set(double gamma, double beta) {
        a = gamma * (1 - beta);
        b = -gamma * (beta - gamma / 2);
    }

    /**
     * {@return the bending in degrees, which is positive} It is NaN below 5°, and until the weather is set.
     *
     * @param elevationDeg the refracted elevation, as a mount reports it, up to 90°
     */
    public double atRefractedDeg(double elevationDeg) {
        if (elevationDeg < USABLE_FROM_DEG) {
            return Double.NaN;
        }
        double tanZ = Degrees.sin(90 - elevationDeg) / Degrees.sin(elevationDeg);
        return Math.toDegrees((a + b * tanZ * tanZ) * tanZ);
    }

    /**
     * {@return the bending in degrees, which is positive} It is NaN below 5°, and until the weather is set.
     *
     * @param elevationDeg the elevation in vacuum, up to 90°
     */
    public double atGeometricDeg(double elevationDeg) {
        double bendingDeg = 0;
        for (int pass = 0; pass < 5; pass++) {
            bendingDeg = atRefractedDeg(elevationDeg + bendingDeg);
        }
        return bendingDeg;
    }
}
