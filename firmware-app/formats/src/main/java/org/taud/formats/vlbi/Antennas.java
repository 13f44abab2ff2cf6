package org.taud.formats.vlbi;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.SinexTime;
import org.taud.formats.Words;
import org.taud.formats.table.Row;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.sky.Motion;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Mount;

/** The VLBI stations of a file: a table, sked's position.cat, or a reference frame solution in the SSC layout. */
public final class Antennas {
    private static final List<String> POSITION = List.of("x_m", "y_m", "z_m");
    private static final List<String> VELOCITY = List.of("vx_m_per_year", "vy_m_per_year", "vz_m_per_year");
    private static final List<String> COLUMNS = Stream.of(
                    List.of("name"), POSITION, VELOCITY, List.of("epoch", "mount", "axis_offset_m"))
            .flatMap(List::stream)
            .toList();
    private static final Pattern SSC_EPOCH = Pattern.compile("POSITIONS AT EPOCH (\\d{4}(\\.\\d+)?)");

    /** A station's position, which is valid from {@code fromMjd} up to but not including {@code untilMjd}. */
    private record Solution(Antenna antenna, double fromMjd, double untilMjd) {}

    private final Catalogue<Solution> solutions = new Catalogue<>("station", Catalogue.MAX_NAMES);
    private Epoch sscEpoch = Epoch.J2000;
    private @Nullable Line sscPosition;

    public Antennas(String name) {
        var file = new CatalogueFile(name);
        if (file.hasLineNearStart(line -> SSC_EPOCH.matcher(line.text()).find())) {
            file.readLines(this::readSsc);
        } else if (file.hasLineNearStart(Antennas::isSked)) {
            file.readLines(this::readSked);
        } else {
            file.readRows(COLUMNS, 1 + POSITION.size(), this::readRow);
        }
        if (sscPosition != null) {
            throw sscPosition.error("the line of this station's velocity is missing");
        }
        if (solutions.isEmpty()) {
            throw new BadInputException(file.label + " has no station");
        }
    }

    /**
     * Finds a station.
     *
     * @throws IllegalArgumentException if the name is unknown, or does not have exactly one position at that time
     */
    public Antenna find(String name, Utc time) {
        double mjd = time.mjd() + time.secondOfDay() / Utc.S_PER_DAY;
        List<Solution> valid = solutions.find(name).stream()
                .filter(solution -> mjd >= solution.fromMjd && mjd < solution.untilMjd)
                .toList();
        if (valid.size() != 1) {
            throw new IllegalArgumentException("the station " + Words.quote(name) + " has "
                    + Words.count(valid.size(), "position") + " at that time");
        }
        return valid.get(0).antenna;
    }

    /** Like {@link #find}, but returns geodetic coordinates. */
    public Site site(String name, Utc time) {
        return find(name, time).site();
    }

    private void readRow(Row row) {
        boolean moves = VELOCITY.stream().anyMatch(column -> !row.text(column).isEmpty());
        Vector3D positionM = onEarth(vector(row, POSITION, 7e6), row::error);
        var antenna = new Antenna(
                new Motion(
                        positionM,
                        moves ? vector(row, VELOCITY, 5).scalarMultiply(1 / Epoch.S_PER_YEAR) : Vector3D.ZERO),
                moves ? epoch(row) : Epoch.J2000,
                mount(row),
                row.text("axis_offset_m").isEmpty() ? 0 : row.number("axis_offset_m", -20, 20));
        if (solutions.add(CatalogueFile.name(row), always(antenna)) > 1) {
            throw row.error(Words.quote(row.text("name")) + " is given twice");
        }
    }

    /** Parses the epoch, which is a year such as 2015.0, or a date. */
    private static Epoch epoch(Row row) {
        if (row.text("epoch").matches("\\d{4}([.,]\\d+)?")) {
            return Epoch.ofYear(row.number("epoch", 1950, 2100));
        }
        return Epoch.of(
                Utc.of(row.time("epoch").orElseThrow(() -> row.error("epoch is missing, which a velocity needs"))));
    }

    private static Mount mount(Row row) {
        String text = row.text("mount");
        return text.isEmpty()
                ? Mount.AZEL
                : Arrays.stream(Mount.values())
                        .filter(mount -> mount.name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() ->
                                row.error("mount is " + Words.quote(text) + ": expected azel, equa, xyns or xyew"));
    }

    private static boolean isSked(Line line) {
        return line.type().length() == 2
                && line.size() > 5
                && line.field(5, "").matches("\\d{8}")
                && Double.isFinite(line.numberOrNaN(2));
    }

    private void readSked(Line line) {
        if (line.type().startsWith("*") || line.type().startsWith("#")) {
            return;
        }
        line.field(5, "the occupation code"); // its presence shows that z is not truncated
        var motion = new Motion(onEarth(vector(line, 2, "the position"), line::error), Vector3D.ZERO);
        Solution solution = always(new Antenna(motion, Epoch.J2000, Mount.AZEL, 0));
        solutions.add(line.field(0, ""), solution);
        solutions.add(line.field(1, ""), solution);
    }

    /** Each solution is a line with the position, and one with the velocity. Both begin with the DOMES number. */
    private void readSsc(Line line) {
        Matcher title = SSC_EPOCH.matcher(line.text());
        Line first = sscPosition;
        if (title.find()) {
            sscEpoch = Epoch.ofYear(Double.parseDouble(title.group(1)));
        } else if (first != null) {
            if (!line.type().equals(first.type()) || line.size() != 7) {
                throw line.error("expected the velocity of the station on the line before");
            }
            addSsc(first, vector(line, 1, "the velocity").scalarMultiply(1 / Epoch.S_PER_YEAR));
            sscPosition = null;
        } else if (line.text().contains(" VLBI ")) {
            sscPosition = line;
        }
    }

    private void addSsc(Line line, Vector3D velocityMPerS) {
        int at = 2;
        while (!line.field(at, "the technique").equals("VLBI")) {
            at++;
        }
        var motion = new Motion(onEarth(vector(line, at + 2, "the position"), line::error), velocityMPerS);
        boolean hasSpan = line.size() > at + 8;
        solutions.add(
                IntStream.range(1, at).mapToObj(index -> line.field(index, "")).collect(Collectors.joining(" ")),
                new Solution(
                        new Antenna(motion, sscEpoch, Mount.AZEL, 0),
                        hasSpan ? SinexTime.mjd(line, at + 9).orElse(0) : 0,
                        hasSpan ? SinexTime.mjd(line, at + 10).orElse(Double.MAX_VALUE) : Double.MAX_VALUE));
    }

    private static Solution always(Antenna antenna) {
        return new Solution(antenna, 0, Double.MAX_VALUE);
    }

    private static Vector3D vector(Row row, List<String> columns, double max) {
        return new Vector3D(columns.stream()
                .mapToDouble(column -> row.number(column, -max, max))
                .toArray());
    }

    static Vector3D vector(Line line, int index, String name) {
        return new Vector3D(line.number(index, name), line.number(index + 1, name), line.number(index + 2, name));
    }

    static Vector3D onEarth(Vector3D itrfM, Function<String, BadInputException> error) {
        if (!Quantity.HEIGHT_M.allows(Wgs84.heightM(itrfM.getX(), itrfM.getY(), itrfM.getZ()))) {
            throw error.apply("the position is not on the ground: expected metres from the geocentre");
        }
        return itrfM;
    }
}
