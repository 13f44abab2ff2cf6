package org.taud.models.raytrace;

import java.util.List;

/** The air on pressure levels over a region, at one time. */
public interface WeatherModel {
    Lattice lattice();

    /** From the ground up: two or more, with falling pressures and rising heights. */
    List<Level> levels(int row, int column);
}
