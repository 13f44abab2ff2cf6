package org.taud.formats.weather;

import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.models.geodesy.Site;
import org.taud.models.raytrace.Lattice;
import org.taud.models.raytrace.RayTracer;
import org.taud.models.raytrace.WeatherModel;

/** All fields of one run of a weather model for one time. */
public final class WeatherSnapshot {
    private static final int MIN_LEVELS = 10;

    /** A model top at 100 hPa causes an error of about 3 mm in a slant at 10°, and one at 50 hPa about 1 mm. */
    private static final double MAX_TOP_HPA = 100;

    private static final double GOOD_TOP_HPA = 50;
    private static final double MIN_BOTTOM_HPA = 925;
    private static final double MAX_GAP_HPA = 200;

    /** Above this level the air may be treated as dry. */
    private static final double MOIST_FROM_HPA = 300;

    private final GridField first;

    /** The fields by pressure, from the ground up. */
    private final NavigableMap<Double, Map<GridField.Kind, GridField>> levels =
            new TreeMap<>(Comparator.reverseOrder());

    WeatherSnapshot(GridField first) {
        this.first = first;
    }

    public Instant time() {
        return first.time();
    }

    /** When the forecast began; for an analysis, its own time. */
    public Instant run() {
        return first.run();
    }

    /** Whether the model gives humidity. Without it, a slant at 10° is off by about 1.4 mm. */
    public boolean hasHumidity() {
        return levels.values().stream().anyMatch(level -> humidity(level) != null);
    }

    /** Messages about missing data that reduce the accuracy. */
    public List<String> caveats() {
        return Stream.of(
                        hasHumidity()
                                ? ""
                                : "there is no humidity, so the air is taken as dry; that costs about 1.4 mm at 10°",
                        levels.lastKey() <= GOOD_TOP_HPA
                                ? ""
                                : "the levels end below " + Words.number(GOOD_TOP_HPA)
                                        + " hPa; that costs up to 3 mm at 10°")
                .filter(caveat -> !caveat.isEmpty())
                .toList();
    }

    /**
     * Decodes the region that a ray from the site can reach.
     *
     * @throws BadInputException if the data of that region are incomplete or invalid
     */
    public WeatherModel around(Site site) {
        requireLevels();
        Lattice whole = first.lattice();
        double insideKm = whole.insideKm(site.latitudeDeg(), site.longitudeDeg());
        if (insideKm < RayTracer.MIN_REGION_KM) {
            throw error(String.format(
                    Locale.ROOT,
                    "the site is %s the region, %.2f to %.2f° N and %.2f to %.2f° E; it needs %.0f km on every side, and better 300",
                    insideKm < 0 ? "outside" : "only " + (int) insideKm + " km from the edge of",
                    whole.southDeg(),
                    whole.northDeg(),
                    whole.westDeg(),
                    whole.eastDeg(),
                    RayTracer.MIN_REGION_KM));
        }
        var region = new Region(whole.around(site.latitudeDeg(), site.longitudeDeg(), RayTracer.REACH_KM), this::error);
        levels.forEach((pressureHpa, fields) -> region.add(
                Objects.requireNonNull(fields.get(GridField.Kind.HEIGHT)),
                Objects.requireNonNull(fields.get(GridField.Kind.TEMPERATURE)),
                humidity(fields)));
        return region;
    }

    /** Creates an error whose message begins with the file and the time. */
    public BadInputException error(String message) {
        return new BadInputException(first.file() + ", " + time() + ": " + message);
    }

    /** Adds a field. A duplicate is ignored. */
    void add(GridField field) {
        if (!field.lattice().equals(first.lattice())) {
            throw error("its grid differs from that of the " + field.kind().description + " in " + field.file()
                    + ", which is of the same run; give one region at a time");
        }
        levels.computeIfAbsent(field.pressureHpa(), level -> new EnumMap<>(GridField.Kind.class))
                .putIfAbsent(field.kind(), field);
    }

    private void requireLevels() {
        levels.forEach((pressureHpa, fields) -> {
            for (GridField.Kind kind : List.of(GridField.Kind.HEIGHT, GridField.Kind.TEMPERATURE)) {
                if (!fields.containsKey(kind)) {
                    throw error("the " + kind.description + " is missing at " + Words.number(pressureHpa) + " hPa");
                }
            }
            if (pressureHpa >= MOIST_FROM_HPA && humidity(fields) == null && hasHumidity()) {
                throw error("the humidity is missing at " + Words.number(pressureHpa) + " hPa");
            }
        });
        boolean hasGap = levels.keySet().stream()
                .anyMatch(hpa -> hpa - Objects.requireNonNullElse(levels.higherKey(hpa), hpa) > MAX_GAP_HPA);
        if (levels.size() < MIN_LEVELS
                || levels.firstKey() < MIN_BOTTOM_HPA
                || levels.lastKey() > MAX_TOP_HPA
                || hasGap) {
            throw error(String.format(
                    Locale.ROOT,
                    "too few levels: %d, from %s to %s hPa; at least %d are needed, from %.0f to %.0f hPa and at most %.0f hPa apart",
                    levels.size(),
                    Words.number(levels.firstKey()),
                    Words.number(levels.lastKey()),
                    MIN_LEVELS,
                    MIN_BOTTOM_HPA,
                    MAX_TOP_HPA,
                    MAX_GAP_HPA));
        }
    }

    private static @Nullable GridField humidity(Map<GridField.Kind, GridField> fields) {
        return fields.getOrDefault(GridField.Kind.SPECIFIC_HUMIDITY, fields.get(GridField.Kind.RELATIVE_HUMIDITY));
    }
}
