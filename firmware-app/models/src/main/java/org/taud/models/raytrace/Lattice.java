package org.taud.models.raytrace;

/** A grid of even steps in latitude and longitude, which grow with the row and the column. */
public record Lattice(
        double southDeg, double latitudeStepDeg, int rows, double westDeg, double longitudeStepDeg, int columns) {
    private static final double KM_PER_DEG = 111.2;

    /** Steps are given to a millionth of a degree. */
    private static final double ROUNDING_DEG = 1e-3;

    public Lattice {
        if (rows < 2
                || columns < 2
                || !(latitudeStepDeg > 0 && longitudeStepDeg > 0)
                || !(southDeg >= -90 - ROUNDING_DEG && southDeg + (rows - 1) * latitudeStepDeg <= 90 + ROUNDING_DEG)
                || !(Math.abs(westDeg) <= 720 && (columns - 1) * longitudeStepDeg <= 360 + ROUNDING_DEG)) {
            throw new IllegalArgumentException("the grid must have two or more rows and columns, within the globe");
        }
    }

    public double northDeg() {
        return latitudeDeg(rows - 1);
    }

    public double eastDeg() {
        return westDeg + (columns - 1) * longitudeStepDeg;
    }

    public double latitudeDeg(int row) {
        return southDeg + row * latitudeStepDeg;
    }

    /** Whether it goes all the way round. */
    public boolean isRing() {
        return columns * longitudeStepDeg >= 360 - ROUNDING_DEG;
    }

    /** With its fraction. It lies outside the grid if the place does. */
    public double row(double latitudeDeg) {
        return (latitudeDeg - southDeg) / latitudeStepDeg;
    }

    /** The same. In a ring it runs from 0 to where the first column comes again. */
    public double column(double longitudeDeg) {
        double middleDeg = isRing() ? 180 : (eastDeg() - westDeg) / 2;
        return (middleDeg + Math.IEEEremainder(longitudeDeg - westDeg - middleDeg, 360)) / longitudeStepDeg;
    }

    /** From a place to the nearest edge. Negative outside. */
    public double insideKm(double latitudeDeg, double longitudeDeg) {
        double southwardsDeg = isRing() && southDeg <= -90 + ROUNDING_DEG ? 180 : latitudeDeg - southDeg;
        double northwardsDeg = isRing() && northDeg() >= 90 - ROUNDING_DEG ? 180 : northDeg() - latitudeDeg;
        double sidewaysDeg = Math.min(column(longitudeDeg), columns - 1 - column(longitudeDeg)) * longitudeStepDeg;
        return KM_PER_DEG
                * Math.min(
                        Math.min(southwardsDeg, northwardsDeg),
                        isRing() ? 180 : sidewaysDeg * Math.cos(Math.toRadians(latitudeDeg)));
    }

    /** The part that holds all within this distance of a place, which must be inside. Its nodes are this grid's. */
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
