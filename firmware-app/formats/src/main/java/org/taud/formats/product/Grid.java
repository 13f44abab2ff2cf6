package org.taud.formats.product;

import java.util.List;
import org.taud.formats.Line;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;

/** A global grid as TU Wien lists it: rows from north to south, each from west to east. */
record Grid(double northDeg, double westDeg, double latitudeStepDeg, double longitudeStepDeg, int rows, int columns) {
    /** One of the four nodes around a site, with its bilinear weight. */
    record Corner(int row, int column, double weight) {}

    /** Parses the header line, which gives south, north, west, east and the two steps. */
    static Grid of(Line line, int index) {
        double oneEndDeg = line.number(index, "a latitude", Quantity.LATITUDE_DEG);
        double otherEndDeg = line.number(index + 1, "a latitude", Quantity.LATITUDE_DEG);
        double westDeg = line.number(index + 2, "the first longitude", 0, 5);
        double latitudeStepDeg = line.number(index + 4, "the step in latitude", 0.25, 10);
        double longitudeStepDeg = line.number(index + 5, "the step in longitude", 0.25, 10);
        if (Math.abs(oneEndDeg - otherEndDeg) < 180 - latitudeStepDeg) {
            throw line.error("the grid does not span the globe");
        }
        // The header of VMF1 runs to 360°, but its rows stop one step before that.
        return new Grid(
                Math.max(oneEndDeg, otherEndDeg),
                westDeg,
                latitudeStepDeg,
                longitudeStepDeg,
                (int) Math.round(Math.abs(oneEndDeg - otherEndDeg) / latitudeStepDeg) + 1,
                (int) Math.round(360 / longitudeStepDeg));
    }

    double latitudeDeg(int row) {
        return northDeg - row * latitudeStepDeg;
    }

    double longitudeDeg(int column) {
        return westDeg + column * longitudeStepDeg;
    }

    /** The four nodes around a site. Between the last row and the pole, only that row has any weight. */
    List<Corner> cornersOf(Site site) {
        double down = Math.max(0, Math.min(rows - 1, (northDeg - site.latitudeDeg()) / latitudeStepDeg));
        double across = (site.longitudeDeg() - westDeg) / longitudeStepDeg;
        int row = Math.min(rows - 2, (int) down);
        int west = Math.floorMod((int) Math.floor(across), columns);
        int east = (west + 1) % columns;
        double southward = down - row;
        double eastward = across - Math.floor(across);
        return List.of(
                new Corner(row, west, (1 - southward) * (1 - eastward)),
                new Corner(row, east, (1 - southward) * eastward),
                new Corner(row + 1, west, southward * (1 - eastward)),
                new Corner(row + 1, east, southward * eastward));
    }
}
