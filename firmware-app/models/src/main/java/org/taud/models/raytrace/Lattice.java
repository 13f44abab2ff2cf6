package org.taud.models.raytrace;

/**
 * A regular grid in latitude and longitude. Rows count from 0 northwards, and columns from 0 eastwards.
 *
 * @param southDeg the latitude of row 0, in degrees
 * @param latitudeStepDeg the degrees between rows
 * @param rows the number of latitudes
 * @param westDeg the east longitude of column 0, in degrees
 * @param longitudeStepDeg the degrees between columns
 * @param columns the number of longitudes
 */
public record Lattice(
        double southDeg, double latitudeStepDeg, int rows, double westDeg, double longitudeStepDeg, int columns) {
    private static final double KM_PER_DEG = 111.2;

    /** Files give steps to a millionth of a degree, and that error adds up along a row. */
    private static final double ROUNDING_DEG = 1e-3;

    /**
     * Checks the grid.
     *
     * @param southDeg -90° or more
     * @param latitudeStepDeg above 0
     * @param rows two or more, with the last at 90° at most
     * @param westDeg from -720° to 720°
     * @param longitudeStepDeg above 0
     * @param columns two or more, spanning 360° at most
     * @throws IllegalArgumentException if a value is out of range
     */
    public Lattice {
        if (rows < 2
                || columns < 2
                || !(latitudeStepDeg > 0 && longitudeStepDeg > 0)
                || !(southDeg >= -90 - ROUNDING_DEG && southDeg + (rows - 1) * latitudeStepDeg <= 90 + ROUNDING_DEG)
                || !(Math.abs(westDeg) <= 720 && (columns - 1) * longitudeStepDeg <= 360 + ROUNDING_DEG)) {
            throw new IllegalArgumentException("the grid must have two or more rows and columns, within the globe");
        }
    }

    /** {@return the latitude of the last row, in degrees} */
    public double northDeg() {
        return latitudeDeg(rows - 1);
    }

    /** {@return the east longitude of the last column, in degrees and not reduced to a turn} */
    public double eastDeg() {
        return westDeg + (columns - 1) * longitudeStepDeg;
    }

    /**
     * {@return the latitude of a row, in degrees}
     *
     * @param row from 0 in the south
     */
    public double latitudeDeg(int row) {
        return southDeg + row * latitudeStepDeg;
    }

    /** {@return whether the columns go all the way round the Earth} */
    public boolean isRing() {
        return columns * longitudeStepDeg >= 360 - ROUNDING_DEG;
    }

    /**
     * {@return the row of a latitude, with its fraction} It lies outside the grid if the latitude does.
     *
     * @param latitudeDeg from -90° to 90°
     */
    public double row(double latitudeDeg) {
        return (latitudeDeg - southDeg) / latitudeStepDeg;
    }

    /**
     * {@return the column of a longitude, with its fraction} It lies outside the grid if the longitude does. In a ring
     * it runs from 0 to where the first column comes again.
     *
     * @param longitudeDeg in degrees east, in any turn
     */
    public double column(double longitudeDeg) {
        double middleDeg = isRing() ? 180 : (eastDeg() - westDeg) / 2;
        return (middleDeg + Math.IEEEremainder(longitudeDeg - westDeg - middleDeg, 360)) / longitudeStepDeg;
    }

    /**
     * {@return about how many kilometres a place is from the nearest edge, negative if it is outside}
     *
     * @param latitudeDeg from -90° to 90°
     * @param longitudeDeg in degrees east, in any turn
     */
    public double insideKm(double latitudeDeg, double longitudeDeg) {
        double southwardsDeg = isRing() && southDeg <= -90 + ROUNDING_DEG ? 180 : latitudeDeg - southDeg;
        double northwardsDeg = isRing() && northDeg() >= 90 - ROUNDING_DEG ? 180 : northDeg() - latitudeDeg;
        double sidewaysDeg = Math.min(column(longitudeDeg), columns - 1 - column(longitudeDeg)) * longitudeStepDeg;
        return KM_PER_DEG
                * Math.min(
                        Math.min(southwardsDeg, northwardsDeg),
                        isRing() ? 180 : sidewaysDeg * Math.cos(Math.toRadians(latitudeDeg)));
    }

    /**
     * {@return the part of the grid that surrounds a place} Its nodes are nodes of this grid.
     *
     * @param latitudeDeg of a place inside the grid, in degrees
     * @param longitudeDeg of that place, in degrees east
     * @param distanceKm the radius to cover, in kilometres and above 0, as far as the grid reaches
     */
    public Lattice around(double latitudeDeg, double longitudeDeg, double distanceKm) {
        double reachDeg = distanceKm / KM_PER_DEG;
        int firstRow = (int) Math.max(0, Math.floor(row(latitudeDeg - reachDeg)));
        int lastRow = (int) Math.min(rows - 1, Math.ceil(row(latitudeDeg + reachDeg)));
        double sideways = Math.abs(latitudeDeg) + reachDeg >= 89
                ? columns
                : Math.toDegrees(Math.asin(Math.sin(Math.toRadians(reachDeg)) / Math.cos(Math.toRadians(latitudeDeg))))
                        / longitudeStepDeg;
        int first = (int) Math.floor(column(longitudeDeg) - sideways);
        int last = (int) Math.ceil(column(longitudeDeg) + sideways);
        if (!isRing() || last - first >= columns - 1) {
            first = isRing() ? 0 : Math.max(0, first);
            last = isRing() ? columns - 1 : Math.min(columns - 1, last);
        }
        return new Lattice(
                latitudeDeg(firstRow),
                latitudeStepDeg,
                lastRow - firstRow + 1,
                westDeg + first * longitudeStepDeg,
                longitudeStepDeg,
                last - first + 1);
    }
}
