package org.taud.testing;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Made-up weather whose right answers are known: the standard atmosphere of 1976, tilted about the site of {@link
 * Gfs#STATION}. Tilting all the air is the same as tilting the zenith, so the gradients there are the zenith delay times
 * the slopes. The temperature and the humidity have a small ripple, which gives a packing some work and a ray none.
 */
public final class TiltedAtmosphere {
    public static final double LATITUDE_DEG = 52.277;
    public static final double LONGITUDE_DEG = 17.075;

    /** The pressure levels rise by this much for each metre to the north. */
    private static final double NORTH_SLOPE = -2e-4;

    private static final double EAST_SLOPE = 1e-4;

    /** The standard atmosphere's at the station, which is 88 m above sea level, or 88.05 m of geopotential height. */
    public static final double STATION_HPA = 1013.25 * Math.pow(1 - 0.0065 * 88.05 / 288.15, 5.25588);

    /** At 532 nm, by Mendes and Pavlis's formula, to which the humidity adds 1.3 mm. */
    public static final double ZENITH_M = 0.002416579 * STATION_HPA / 1.000634 + 0.0013;

    /**
     * Gravity grows northwards by 8.05e-10 of itself for each metre, and presses the air down. That adds to the slope twice
     * this, times the mean height of the air, which is 7.3 km.
     */
    public static final double GN_MM = 1000 * ZENITH_M * (NORTH_SLOPE - 2 * 8.05e-10 * 7300);

    public static final double GE_MM = 1000 * ZENITH_M * EAST_SLOPE;

    /** The gradients follow the slopes to 3 %. */
    public static final double GRADIENT_TOLERANCE_MM = 0.03 * Math.hypot(GN_MM, GE_MM);

    public static final List<Double> LEVELS_HPA = DoubleStream.of(
                    1000, 975, 950, 925, 850, 700, 600, 500, 400, 300, 250, 200, 150, 100, 70, 50, 30, 20, 10)
            .boxed()
            .toList();

    private static final double EARTH_RADIUS_M = 6_371_000;
    private static final double TROPOPAUSE_HPA = 226.32;
    private static final double TROPOPAUSE_K = 216.65;

    /** The isothermal layer ends here, at 20 km. */
    private static final double WARMING_FROM_HPA = 54.749;

    private static final Vector3D SLOPE = new Vector3D(
            NORTH_SLOPE, direction(LATITUDE_DEG + 90, LONGITUDE_DEG), EAST_SLOPE, direction(0, LONGITUDE_DEG + 90));

    private TiltedAtmosphere() {}

    public static List<Grib2.Field> fields() {
        return fields(LEVELS_HPA);
    }

    public static List<Grib2.Field> fields(List<Double> levelsHpa) {
        return levelsHpa.stream()
                .flatMap(hpa -> Stream.of(
                        new Grib2.Field(Grib2.Parameter.HEIGHT, hpa, heightM(hpa)),
                        new Grib2.Field(Grib2.Parameter.TEMPERATURE, hpa, temperatureK(hpa)),
                        new Grib2.Field(Grib2.Parameter.HUMIDITY, hpa, humidityPct(hpa))))
                .toList();
    }

    /** The geopotential height of a level, by latitude and longitude. It is smooth all over the globe. */
    public static DoubleBinaryOperator heightM(double hpa) {
        double standardM = hpa < WARMING_FROM_HPA
                ? 20_000 + (standardK(hpa) - TROPOPAUSE_K) / 0.001
                : (288.15 - standardK(hpa)) / 0.0065 + 6341.6 * Math.max(0, Math.log(TROPOPAUSE_HPA / hpa));
        return (latitudeDeg, longitudeDeg) ->
                standardM + EARTH_RADIUS_M * SLOPE.dotProduct(direction(latitudeDeg, longitudeDeg));
    }

    public static DoubleBinaryOperator temperatureK(double hpa) {
        double standardK = standardK(hpa);
        return (latitudeDeg, longitudeDeg) -> standardK + 0.3 * ripple(latitudeDeg, longitudeDeg);
    }

    /** It is about 50 % up to 300 hPa, and the air above is dry. */
    public static DoubleBinaryOperator humidityPct(double hpa) {
        return (latitudeDeg, longitudeDeg) -> hpa < 300 ? 0 : 50 + ripple(latitudeDeg, longitudeDeg);
    }

    /** In kg/kg, by Magnus's formula, which taud does not use. */
    public static DoubleBinaryOperator specificHumidity(double hpa) {
        DoubleBinaryOperator temperatureK = temperatureK(hpa);
        DoubleBinaryOperator humidityPct = humidityPct(hpa);
        return (latitudeDeg, longitudeDeg) -> {
            double celsius = temperatureK.applyAsDouble(latitudeDeg, longitudeDeg) - 273.15;
            double vapourHpa = humidityPct.applyAsDouble(latitudeDeg, longitudeDeg)
                    * 0.06112
                    * Math.exp(17.62 * celsius / (243.12 + celsius));
            return 0.622 * vapourHpa / (hpa - 0.378 * vapourHpa);
        };
    }

    private static double standardK(double hpa) {
        return hpa < WARMING_FROM_HPA
                ? TROPOPAUSE_K * Math.pow(hpa / WARMING_FROM_HPA, -0.029271)
                : Math.max(TROPOPAUSE_K, 288.15 * Math.pow(hpa / 1013.25, 0.190263));
    }

    private static double ripple(double latitudeDeg, double longitudeDeg) {
        Vector3D up = direction(latitudeDeg, longitudeDeg);
        return Math.sin(400 * up.getX()) * Math.sin(300 * up.getY() + 200 * up.getZ());
    }

    private static Vector3D direction(double latitudeDeg, double longitudeDeg) {
        return new Vector3D(Math.toRadians(longitudeDeg), Math.toRadians(latitudeDeg));
    }
}
