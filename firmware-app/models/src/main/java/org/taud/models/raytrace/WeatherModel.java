package org.taud.models.raytrace;

import java.util.List;

/** The air on pressure levels over a region, at one time. */
public interface WeatherModel {
    /** {@return the grid of the nodes} */
    Lattice lattice();

    /**
     * {@return the levels at a node from the ground up: two or more, with falling pressures and rising heights}
     *
     * @param row of the {@link #lattice}, from 0 in the south
     * @param column of the lattice, from 0 in the west
     */
    List<Level> levels(int row, int column);
}
