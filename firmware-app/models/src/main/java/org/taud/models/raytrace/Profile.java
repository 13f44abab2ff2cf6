package org.taud.models.raytrace;

import java.util.ArrayList;
import java.util.List;
import org.taud.models.geodesy.Wgs84;

/** The air above one node, extrapolated below the model's lowest level and above its highest. */
final class Profile {
    private static final double BOTTOM_HPA = 1200;
    private static final double LAPSE_K_PER_M = 0.0065;

    /** These are the hPa and kelvin at the base of each layer of the U.S. Standard Atmosphere, 1976, and at 100 km. */
    private static final double[][] STANDARD = {
        {226.32, 216.65},
        {54.749, 216.65},
        {8.6802, 228.65},
        {1.1091, 270.65},
        {0.66939, 270.65},
        {0.039564, 214.65},
        {0.0037338, 186.87},
        {0.00032011, 195.08}
    };

    private final List<Level> levels = new ArrayList<>();
    private final double gravityRatio;
    private final double radiusM;

    /** Heights must be asked for from the bottom up, since the search starts at the layer that held the last one. */
    private int layer;

    Profile(List<Level> model, double latitudeDeg) {
        Level lowest = model.get(0);
        double temperatureRatio = Math.pow(BOTTOM_HPA / lowest.pressureHpa(), Level.SCALE_M_PER_K * LAPSE_K_PER_M);
        levels.add(lowest.continuedTo(BOTTOM_HPA, lowest.temperatureK() * temperatureRatio, lowest.humidity()));
        levels.addAll(model);
        for (double[] standard : STANDARD) {
            if (standard[0] < top().pressureHpa()) {
                levels.add(top().continuedTo(standard[0], standard[1], 0));
            }
        }
        levels.add(top().continuedTo(top().pressureHpa() / 1000, top().temperatureK(), 0));
        double sinLat = Math.sin(Math.toRadians(latitudeDeg));
        gravityRatio = Wgs84.gravityMPerS2(latitudeDeg, 0) / Level.G0_M_PER_S2;
        radiusM = 6_378_137 / (1.006803 - 0.006706 * sinLat * sinLat);
    }

    /**
     * Converts a height above sea level to a geopotential height. To confuse the two would cost 11 mm at the zenith.
     */
    double geopotentialM(double heightM) {
        return gravityRatio * radiusM * heightM / (radiusM + heightM);
    }

    /** Interpolates on the assumption that the virtual temperature is linear in the logarithm of the pressure. */
    double pressureHpa(double geopotentialM) {
        double fraction = fraction(geopotentialM);
        double lowK = levels.get(layer).virtualK();
        double highK = levels.get(layer + 1).virtualK();
        double logFraction =
                fraction * (lowK + highK) / (lowK + Math.sqrt(lowK * lowK + fraction * (highK * highK - lowK * lowK)));
        return levels.get(layer).pressureHpa()
                * Math.exp(logFraction
                        * Math.log(levels.get(layer + 1).pressureHpa()
                                / levels.get(layer).pressureHpa()));
    }

    double humidity(double geopotentialM) {
        double fraction = fraction(geopotentialM);
        return (1 - fraction) * levels.get(layer).humidity()
                + fraction * levels.get(layer + 1).humidity();
    }

    /** Moves up to the layer that holds this height, and returns the fraction of that layer which lies below it. */
    private double fraction(double geopotentialM) {
        while (layer + 2 < levels.size() && levels.get(layer + 1).heightM() < geopotentialM) {
            layer++;
        }
        return (geopotentialM - levels.get(layer).heightM())
                / (levels.get(layer + 1).heightM() - levels.get(layer).heightM());
    }

    private Level top() {
        return levels.get(levels.size() - 1);
    }
}
