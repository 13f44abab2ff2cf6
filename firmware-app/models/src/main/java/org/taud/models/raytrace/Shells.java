package org.taud.models.raytrace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taud.models.troposphere.Dispersion;

/** The air above a site in thin shells, with the refractivity of each anywhere in the region. Not thread-safe. */
final class Shells {
    /** Four times as many shells change a slant at 10° by 0.05 mm. */
    static final int COUNT = 200;

    private static final double TOP_M = 100_000;

    /** The top shell is about e to this power times as thick as the bottom one. */
    private static final double GROWTH = 5;

    /** The refractivities n - 1 of each shell over one node, from the bottom up. */
    private static final class Column {
        private final double[] group = new double[COUNT];
        private final double[] phase = new double[COUNT];
        private double bottomHpa;
    }

    /** This field and the next two hold the result of the last {@link #sample}. */
    double group;

    double phase;
    double bottomHpa;

    private final WeatherModel weather;
    private final Lattice lattice;
    private final Dispersion dispersion;
    private final double[] heightsM = new double[COUNT + 1];

    /** Each column is computed when a ray first comes near it. */
    private final @Nullable Column[] columns;

    /** The bottom is in metres above sea level. */
    Shells(WeatherModel weather, double bottomM, Dispersion dispersion) {
        this.weather = weather;
        this.dispersion = dispersion;
        lattice = weather.lattice();
        columns = new Column[lattice.rows() * lattice.columns()];
        Arrays.setAll(heightsM, i -> bottomM + (TOP_M - bottomM) * Math.expm1(GROWTH * i / COUNT) / Math.expm1(GROWTH));
    }

    /** Returns the height of this shell's bottom above sea level. */
    double heightM(int shell) {
        return heightsM[shell];
    }

    /** Interpolates bilinearly. Outside the region, the value at the edge holds. */
    void sample(int shell, double latitudeDeg, double longitudeDeg) {
        double row = Math.max(0, Math.min(lattice.rows() - 1, lattice.row(latitudeDeg)));
        double column = Math.max(
                0,
                Math.min(lattice.isRing() ? lattice.columns() : lattice.columns() - 1, lattice.column(longitudeDeg)));
        group = 0;
        phase = 0;
        bottomHpa = 0;
        for (int corner = 0; corner < 4; corner++) {
            int nodeRow = (int) row + corner / 2;
            int nodeColumn = (int) column + corner % 2;
            double weight = (1 - Math.abs(row - nodeRow)) * (1 - Math.abs(column - nodeColumn));
            if (weight > 0) {
                Column node = column(nodeRow, nodeColumn % lattice.columns());
                group += weight * node.group[shell];
                phase += weight * node.phase[shell];
                bottomHpa += weight * node.bottomHpa;
            }
        }
    }

    private Column column(int row, int column) {
        Column cached = columns[row * lattice.columns() + column];
        if (cached == null) {
            cached = divideIntoShells(new Profile(weather.levels(row, column), lattice.latitudeDeg(row)));
            columns[row * lattice.columns() + column] = cached;
        }
        return cached;
    }

    /** A shell's density comes from the fall of pressure across it, which keeps the model's mass exactly. */
    private Column divideIntoShells(Profile air) {
        double lowM = air.geopotentialM(heightsM[0]);
        double lowHpa = air.pressureHpa(lowM);
        var column = new Column();
        column.bottomHpa = lowHpa;
        for (int shell = 0; shell < COUNT; shell++) {
            double highM = air.geopotentialM(heightsM[shell + 1]);
            double humidity = air.humidity((lowM + highM) / 2);
            double highHpa = air.pressureHpa(highM);
            double densityKgPerM3 = 100 * (lowHpa - highHpa) / (Level.G0_M_PER_S2 * (highM - lowM));
            column.group[shell] = dispersion.group(densityKgPerM3, humidity);
            column.phase[shell] = dispersion.phase(densityKgPerM3, humidity);
            lowM = highM;
            lowHpa = highHpa;
        }
        return column;
    }
}
