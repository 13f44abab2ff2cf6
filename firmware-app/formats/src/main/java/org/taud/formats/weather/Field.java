package org.taud.formats.weather;

import java.io.IOException;
import java.time.Instant;
import org.taud.models.raytrace.Lattice;

/**
 * One quantity on one level at one time. Its values stay in the file until they are asked for.
 *
 * @param run when the forecast began; for an analysis, its own time
 */
record Field(String file, Instant run, Instant time, Kind kind, double pressureHpa, Lattice lattice, Values values) {
    /** The most nodes of a grid: four times the globe in steps of 0.25°. */
    static final int MAX_NODES = 4_200_000;

    /** With the range in which it can be real. */
    enum Kind {
        HEIGHT("geopotential height", -2000, 110_000),
        TEMPERATURE("temperature", 110, 350),
        /** Models go a little below zero. */
        SPECIFIC_HUMIDITY("specific humidity", -0.001, 0.06),
        RELATIVE_HUMIDITY("relative humidity", -30, 200);

        final String words;
        final double least;
        final double most;

        Kind(String words, double least, double most) {
            this.words = words;
            this.least = least;
            this.most = most;
        }
    }

    /** In m, K, kg/kg or per cent. */
    interface Values {
        /** Some whole rows, from the south and from the west. A missing value is NaN. */
        float[] rows(int first, int count) throws IOException;
    }

    /** Turns rows that run from the north round, in place. */
    static float[] southFirst(float[] values, int columns) {
        for (int top = 0, bottom = values.length - columns; top < bottom; top += columns, bottom -= columns) {
            for (int column = 0; column < columns; column++) {
                float value = values[top + column];
                values[top + column] = values[bottom + column];
                values[bottom + column] = value;
            }
        }
        return values;
    }
}
