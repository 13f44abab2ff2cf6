package org.taud.formats.weather;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Words;
import org.taud.models.raytrace.Lattice;
import org.taud.models.raytrace.Level;

/** Reads ERA5's variables from a netCDF file, under their current names or those that were used until 2024. */
final class Era5 {
    private static final Map<String, GridField.Kind> KINDS = new TreeMap<>(Map.of(
            "z",
            GridField.Kind.HEIGHT,
            "t",
            GridField.Kind.TEMPERATURE,
            "q",
            GridField.Kind.SPECIFIC_HUMIDITY,
            "r",
            GridField.Kind.RELATIVE_HUMIDITY));

    private static final Pattern TIME_UNITS = Pattern.compile(
            "(second|minute|hour|day)s? since (\\d{4})-(\\d\\d?)-(\\d\\d?)(?:[ T]00?:00?(?::00?(?:\\.0+)?)?)?(?: ?Z| UTC)?");
    private static final int MAX_AXIS_LENGTH = 100_000;
    private static final int MAX_LEVELS = 200;

    /** This many values are read at once, because each read of netCDF-4 decompresses whole chunks. */
    private static final int BLOCK_VALUES = 2_000_000;

    /** The tolerance for even steps. Coordinates may be stored in single precision. */
    private static final double STEP_TOLERANCE_DEG = 1e-3;

    private final String label;
    private final Netcdf file;

    Era5(String label, Netcdf file) {
        this.label = label;
        this.file = file;
    }

    void forEachField(Consumer<GridField> consumer) throws IOException {
        for (Map.Entry<String, GridField.Kind> entry : KINDS.entrySet()) {
            Optional<Netcdf.Variable> variable = file.variable(entry.getKey());
            if (variable.isPresent()) {
                listFields(entry.getKey(), entry.getValue(), variable.get(), consumer);
            }
        }
    }

    private void listFields(String name, GridField.Kind kind, Netcdf.Variable variable, Consumer<GridField> consumer)
            throws IOException {
        List<String> axes = variable.dimensions();
        if (!String.join(" ", axes).matches("(valid_)?time (level|pressure_level|plev) lat(itude)? lon(gitude)?")) {
            throw new IOException(name + " has the dimensions " + Words.quote(String.join(", ", axes))
                    + ": expected time, pressure level, latitude and longitude"
                    + (axes.contains("expver") ? "; ask for the final and the preliminary months apart" : ""));
        }
        int[] shape = variable.shape();
        List<Instant> times = times(axes.get(0), shape[0]);
        double[] levelsHpa = levelsHpa(axes.get(1), shape[1]);
        double[] latitudesDeg = axis(axes.get(2), shape[2]);
        Lattice lattice = lattice(latitudesDeg, axis(axes.get(3), shape[3]));
        var blocks = new Blocks(
                variable, kind == GridField.Kind.HEIGHT ? 1 / Level.G0_M_PER_S2 : 1, latitudesDeg[0] > latitudesDeg[1]);
        for (int time = 0; time < times.size(); time++) {
            for (int level = 0; level < levelsHpa.length; level++) {
                consumer.accept(new GridField(
                        label,
                        times.get(time),
                        times.get(time),
                        kind,
                        levelsHpa[level],
                        lattice,
                        blocks.values(time, level)));
            }
        }
    }

    private List<Instant> times(String name, int length) throws IOException {
        double[] values = axis(name, length);
        String units = units(name);
        Matcher parts = TIME_UNITS.matcher(units);
        if (!parts.matches() || !Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e11)) {
            throw new IOException("the unit of " + name + " is " + Words.quote(units)
                    + ": expected one such as hours since 1900-01-01");
        }
        long unitS = ChronoUnit.valueOf(parts.group(1).toUpperCase(Locale.ROOT) + "S")
                .getDuration()
                .toSeconds();
        try {
            Instant origin = LocalDate.of(
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3)),
                            Integer.parseInt(parts.group(4)))
                    .atStartOfDay()
                    .toInstant(ZoneOffset.UTC);
            return Arrays.stream(values)
                    .mapToObj(value -> origin.plusSeconds(Math.round(value * (double) unitS)))
                    .toList();
        } catch (DateTimeException e) {
            throw new IOException(name + " holds an impossible time", e);
        }
    }

    private double[] levelsHpa(String name, int length) throws IOException {
        double[] values = axis(name, length);
        String units = units(name);
        double[] hpa = Arrays.stream(values)
                .map(value -> units.equals("Pa") ? value / 100 : value)
                .toArray();
        if (!units.matches("Pa|hPa|millibars?|mbar|mb")
                || length > MAX_LEVELS
                || !Arrays.stream(hpa).allMatch(level -> level >= 1e-4 && level <= 1100)) {
            throw new IOException(name + " is in " + Words.quote(units) + ": expected up to " + MAX_LEVELS
                    + " pressure levels, in hPa or Pa");
        }
        return hpa;
    }

    private static Lattice lattice(double[] latitudesDeg, double[] longitudesDeg) throws IOException {
        int rows = latitudesDeg.length;
        int columns = longitudesDeg.length;
        for (int i = 1; i < columns; i++) {
            longitudesDeg[i] += longitudesDeg[i] < longitudesDeg[0] ? 360 : 0;
        }
        if (rows < 2
                || columns < 2
                || (long) rows * columns > GridField.MAX_NODES
                || !isEven(latitudesDeg)
                || !isEven(longitudesDeg)) {
            throw new IOException(
                    "its grid must have even steps, from the west, and 4 to " + GridField.MAX_NODES + " nodes");
        }
        try {
            return new Lattice(
                    Math.min(latitudesDeg[0], latitudesDeg[rows - 1]),
                    Math.abs(latitudesDeg[rows - 1] - latitudesDeg[0]) / (rows - 1),
                    rows,
                    longitudesDeg[0],
                    (longitudesDeg[columns - 1] - longitudesDeg[0]) / (columns - 1),
                    columns);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean isEven(double[] values) {
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        return IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - values[0] - i * step) <= STEP_TOLERANCE_DEG);
    }

    private double[] axis(String name, int length) throws IOException {
        Optional<Netcdf.Variable> variable = file.variable(name);
        if (variable.isEmpty()
                || !Arrays.equals(variable.get().shape(), new int[] {length})
                || length > MAX_AXIS_LENGTH) {
            throw new IOException("the values of " + name + " are missing, or are over " + MAX_AXIS_LENGTH);
        }
        return variable.get().read(new int[1], new int[] {length});
    }

    private String units(String name) throws IOException {
        return file.variable(name).orElseThrow().text("units").orElse("");
    }

    /** One variable's values, read several levels at a time. */
    private static final class Blocks {
        private record Place(int time, int firstLevel, int firstRow, int rows) {}

        private final Netcdf.Variable variable;
        private final int[] shape;
        private final double scale;
        private final double offset;
        private final double fill;
        private final double missing;
        private final boolean isNorthFirst;

        /** The reference is soft, so that a thousand open files do not each keep a block in memory. */
        private SoftReference<double[]> block = new SoftReference<>(null);

        private @Nullable Place place;

        Blocks(Netcdf.Variable variable, double factor, boolean isNorthFirst) throws IOException {
            this.variable = variable;
            this.isNorthFirst = isNorthFirst;
            shape = variable.shape();
            scale = factor * variable.number("scale_factor").orElse(1);
            offset = factor * variable.number("add_offset").orElse(0);
            fill = variable.number("_FillValue").orElse(Double.NaN);
            missing = variable.number("missing_value").orElse(Double.NaN);
        }

        GridField.Values values(int time, int level) {
            return (firstRow, rows) -> {
                int nodes = rows * shape[3];
                int levels = Math.max(1, BLOCK_VALUES / nodes);
                double[] stored = read(
                        new Place(
                                time,
                                level - level % levels,
                                isNorthFirst ? shape[2] - firstRow - rows : firstRow,
                                rows),
                        levels);
                float[] values = new float[nodes];
                for (int node = 0; node < nodes; node++) {
                    double value = stored[level % levels * nodes + node];
                    values[node] = value == fill || value == missing ? Float.NaN : (float) (offset + scale * value);
                }
                return isNorthFirst ? GridField.southFirst(values, shape[3]) : values;
            };
        }

        private double[] read(Place wanted, int levels) throws IOException {
            double[] stored = wanted.equals(place) ? block.get() : null;
            if (stored == null) {
                stored = variable.read(new int[] {wanted.time, wanted.firstLevel, wanted.firstRow, 0}, new int[] {
                    1, Math.min(levels, shape[1] - wanted.firstLevel), wanted.rows, shape[3]
                });
                block = new SoftReference<>(stored);
                place = wanted;
            }
            return stored;
        }
    }
}
