package org.taud.formats.weather;

import java.io.IOException;
import java.time.Instant;
import org.taud.models.raytrace.Lattice;

/**
 * One quantity on one level at one time. Its values stay in the file until they are asked for.
 *
 * @param run when the forecast began; for an analysis, its own time
 */
record GridField(
        String file, Instant run, Instant time, Kind kind, double pressureHpa, Lattice lattice, Values values) {
    /** The limit on the nodes of a grid: four times a global grid with steps of 0.25°. */
    static final int MAX_NODES = 4_200_000;

    /** The quantities, each with its plausible range. */
    enum Kind {
        HEIGHT("geopotential height", -2000, 110_000),
        TEMPERATURE("temperature", 110, 350),
        /** Weather models give values slightly below zero. */
        SPECIFIC_HUMIDITY("specific humidity", -0.001, 0.06),
        RELATIVE_HUMIDITY("relative humidity", -30, 200);

        final String description;
        final double min;
        final double max;

        Kind(String description, double min, double max) {
            this.description = description;
            this.min = min;
            this.max = max;
        }
    }

    /** Reads the values of a field, in m, K, kg/kg or per cent. */
    interface Values {
        /** Reads whole rows, ordered from south to north and from west to east. A missing value is NaN. */
        float[] rows(int first, int count) throws IOException;
    }

    /** Reverses the order of the rows in place, so that rows from north to south run from south to north. */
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
