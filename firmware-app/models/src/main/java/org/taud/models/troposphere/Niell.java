package org.taud.models.troposphere;

/**
 * The radio mapping functions of Niell (1996), with the paper's erratum: the seasonal term is subtracted. Each
 * coefficient is interpolated in latitude. A hydrostatic one then varies with the day of the year d, with the opposite
 * sign in the south:
 *
 * <pre>
 * mean - amplitude cos(2π (d - 28)/365.25)
 * </pre>
 */
final class Niell {
    // The columns are for 15°, 30°, 45°, 60° and 75° of latitude.
    private static final double[] MEAN_A = {1.2769934e-3, 1.2683230e-3, 1.2465397e-3, 1.2196049e-3, 1.2045996e-3};
    private static final double[] MEAN_B = {2.9153695e-3, 2.9152299e-3, 2.9288445e-3, 2.9022565e-3, 2.9024912e-3};
    private static final double[] MEAN_C = {62.610505e-3, 62.837393e-3, 63.721774e-3, 63.824265e-3, 64.258455e-3};
    private static final double[] AMPLITUDE_A = {0, 1.2709626e-5, 2.6523662e-5, 3.4000452e-5, 4.1202191e-5};
    private static final double[] AMPLITUDE_B = {0, 2.1414979e-5, 3.0160779e-5, 7.2562722e-5, 11.723375e-5};
    private static final double[] AMPLITUDE_C = {0, 9.0128400e-5, 4.3497037e-5, 84.795348e-5, 170.37206e-5};
    private static final double[] WET_A = {5.8021897e-4, 5.6794847e-4, 5.8118019e-4, 5.9727542e-4, 6.1641693e-4};
    private static final double[] WET_B = {1.4275268e-3, 1.5138625e-3, 1.4572752e-3, 1.5007428e-3, 1.7599082e-3};
    private static final double[] WET_C = {4.3472961e-2, 4.6729510e-2, 4.3908931e-2, 4.4626982e-2, 5.4736038e-2};
    private static final ContinuedFraction HEIGHT = new ContinuedFraction().set(2.53e-5, 5.49e-3, 1.14e-3);

    private Niell() {}

    static void hydrostatic(double latitudeDeg, double dayOfYear, ContinuedFraction into) {
        double northern = Math.cos(2 * Math.PI * (dayOfYear - 28) / 365.25);
        double season = latitudeDeg < 0 ? -northern : northern;
        into.set(
                at(MEAN_A, latitudeDeg) - at(AMPLITUDE_A, latitudeDeg) * season,
                at(MEAN_B, latitudeDeg) - at(AMPLITUDE_B, latitudeDeg) * season,
                at(MEAN_C, latitudeDeg) - at(AMPLITUDE_C, latitudeDeg) * season);
    }

    static void wet(double latitudeDeg, ContinuedFraction into) {
        into.set(at(WET_A, latitudeDeg), at(WET_B, latitudeDeg), at(WET_C, latitudeDeg));
    }

    /** Returns what the site's height adds to the hydrostatic mapping function. */
    static double heightCorrection(double sinElevation, double heightM) {
        return (1 / sinElevation - HEIGHT.at(sinElevation)) * heightM / 1000;
    }

    /** Interpolates linearly in latitude. Beyond the table's ends the value is constant. */
    private static double at(double[] row, double latitudeDeg) {
        double position = Math.max(0, Math.min(4, Math.abs(latitudeDeg) / 15 - 1));
        int column = Math.min(3, (int) position);
        return row[column] + (row[column + 1] - row[column]) * (position - column);
    }
}
