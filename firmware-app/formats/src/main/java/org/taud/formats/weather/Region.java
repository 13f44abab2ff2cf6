package org.taud.formats.weather;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.models.raytrace.Lattice;
import org.taud.models.raytrace.Level;
import org.taud.models.raytrace.WeatherModel;

/**
 * The values of a weather model around one site. GRIB and netCDF have no checksum, so each value is checked for
 * physical plausibility when it is added.
 */
final class Region implements WeatherModel {
    /**
     * The largest relative difference between a layer's thickness and the hydrostatic thickness for its temperature.
     * Models deviate from the latter where their levels are below the ground.
     */
    private static final double MAX_THICKNESS_ERROR = 0.25;

    private static final double MAX_HUMIDITY = 0.06;

    private static final class Layer {
        private final double pressureHpa;
        private final float[] heightsM;
        private final float[] temperaturesK;
        private final float[] humidities;

        Layer(double pressureHpa, float[] heightsM, float[] temperaturesK, float[] humidities) {
            this.pressureHpa = pressureHpa;
            this.heightsM = heightsM;
            this.temperaturesK = temperaturesK;
            this.humidities = humidities;
        }

        Level at(int node) {
            return new Level(pressureHpa, heightsM[node], temperaturesK[node], humidities[node]);
        }
    }

    private final Lattice lattice;
    private final Function<String, BadInputException> error;
    private final List<Layer> layers = new ArrayList<>();

    Region(Lattice lattice, Function<String, BadInputException> error) {
        this.lattice = lattice;
        this.error = error;
    }

    @Override
    public Lattice lattice() {
        return lattice;
    }

    @Override
    public List<Level> levels(int row, int column) {
        return layers.stream()
                .map(layer -> layer.at(row * lattice.columns() + column))
                .toList();
    }

    /** Adds the next level above the last. If the humidity is null, the level is dry. */
    void add(GridField height, GridField temperature, @Nullable GridField humidity) {
        float[] temperaturesK = extract(temperature);
        float[] humidities = humidity == null ? new float[temperaturesK.length] : extract(humidity);
        boolean isRelative = humidity != null && humidity.kind() == GridField.Kind.RELATIVE_HUMIDITY;
        for (int node = 0; node < humidities.length; node++) {
            double specific = isRelative
                    ? Level.specificHumidity(height.pressureHpa(), temperaturesK[node], humidities[node])
                    : humidities[node];
            // At high levels, a rounded relative humidity can imply more vapour than air. The value is clamped, which
            // is harmless in such thin air.
            humidities[node] = (float) Math.max(0, Math.min(MAX_HUMIDITY, specific));
        }
        var layer = new Layer(height.pressureHpa(), extract(height), temperaturesK, humidities);
        if (!layers.isEmpty()) {
            requireHydrostatic(layers.get(layers.size() - 1), layer);
        }
        layers.add(layer);
    }

    private void requireHydrostatic(Layer below, Layer above) {
        for (int node = 0; node < below.heightsM.length; node++) {
            double riseM = above.heightsM[node] - below.heightsM[node];
            if (!(Math.abs(riseM / below.at(node).riseToM(above.at(node)) - 1) <= MAX_THICKNESS_ERROR)) {
                throw error.apply(
                        "the heights of " + Words.number(below.pressureHpa) + " and " + Words.number(above.pressureHpa)
                                + " hPa do not go with their temperatures: the file is damaged, or has other units");
            }
        }
    }

    private float[] extract(GridField field) {
        Lattice whole = field.lattice();
        float[] rows;
        try {
            rows = field.values().rows((int) Math.round(whole.row(lattice.southDeg())), lattice.rows());
        } catch (IOException e) {
            throw BadInputException.unreadable(field.file(), e);
        }
        long firstColumn = Math.round((lattice.westDeg() - whole.westDeg()) / whole.longitudeStepDeg());
        int round = whole.isRing() ? (int) Math.round(360 / whole.longitudeStepDeg()) : whole.columns();
        float[] values = new float[lattice.rows() * lattice.columns()];
        for (int node = 0; node < values.length; node++) {
            values[node] = rows[
                    node / lattice.columns() * whole.columns()
                            + Math.floorMod(firstColumn + node % lattice.columns(), Math.min(round, whole.columns()))];
            if (!(values[node] >= field.kind().min && values[node] <= field.kind().max)) {
                throw error.apply(
                        "the " + field.kind().description + " at " + Words.number(field.pressureHpa()) + " hPa "
                                + (Float.isNaN(values[node])
                                        ? "has missing values"
                                        : "is " + values[node] + ", which is impossible")
                                + " near the site");
            }
        }
        return values;
    }
}
