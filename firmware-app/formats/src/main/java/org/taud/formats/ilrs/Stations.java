package org.taud.formats.ilrs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.SinexTime;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.time.Utc;

/**
 * The positions of laser telescopes. One SINEX file gives the position and velocity of each marker, and another gives
 * the eccentricity from the marker to the telescope.
 */
public final class Stations {
    private static final List<String> PARAMETERS = List.of("STAX", "STAY", "STAZ", "VELX", "VELY", "VELZ");
    private static final double DAYS_PER_YEAR = 365.25;

    /** Large offsets fill their columns, with no space between them: {@code -0.6140-516.4230-565.4650}. */
    private static final Pattern OFFSETS =
            Pattern.compile("(?i) (UNE|XYZ)" + "(?:\\s+|(?=-))(-?\\d*\\.\\d+)".repeat(3) + "(?:\\s+(\\d{8}))?\\s*$");

    /** The position and velocity of a marker between two discontinuities, such as earthquakes. */
    private static final class Solution {
        private final Line first;
        private final String station;
        private final String point;
        private final double[] values = {Double.NaN, Double.NaN, Double.NaN, 0, 0, 0};
        private double epochMjd;
        private double fromMjd = Double.NEGATIVE_INFINITY;

        Solution(Line first, String station, String point) {
            this.first = first;
            this.station = station;
            this.point = point;
        }

        double coordinateM(int axis, double mjd) {
            return values[axis] + values[axis + 3] * (mjd - epochMjd) / DAYS_PER_YEAR;
        }
    }

    /** The offset from a marker to a telescope. It is up, north and east if it is local, and otherwise x, y and z. */
    private record Eccentricity(
            String station, String point, Sinex.Span span, String occupation, boolean isLocal, List<Double> metres) {}

    private final String positionsLabel;
    private final String eccentricitiesLabel;
    private final Map<String, Solution> solutions = new LinkedHashMap<>();
    private final List<Eccentricity> eccentricities = new ArrayList<>();

    public Stations(String positionsFile, String eccentricitiesFile) {
        positionsLabel = UserFile.label(positionsFile);
        eccentricitiesLabel = UserFile.label(eccentricitiesFile);
        Sinex.read(
                positionsFile,
                Map.of(
                        "SOLUTION/EPOCHS",
                        line -> solution(line, 0).fromMjd =
                                Sinex.Span.of(line, 4).fromMjd(),
                        "SOLUTION/ESTIMATE",
                        this::readEstimate));
        Sinex.read(eccentricitiesFile, Map.of("SITE/ECCENTRICITY", this::readEccentricity));
        if (solutions.isEmpty()) {
            throw new BadInputException(positionsLabel + " has no positions: expected a block SOLUTION/ESTIMATE");
        }
        if (eccentricities.isEmpty()) {
            throw new BadInputException(eccentricitiesLabel + " has no offsets: expected a block SITE/ECCENTRICITY");
        }
    }

    /**
     * The telescope's reference point, from the last solution that began before this time.
     *
     * @param occupation selects the offset where several systems shared the marker
     * @throws BadInputException if either file lacks the station at this time
     */
    public Site telescope(String station, String occupation, Utc time) {
        double mjd = time.mjd() + time.secondOfDay() / Utc.S_PER_DAY;
        List<Solution> candidates = solutions.values().stream()
                .filter(solution -> solution.station.equals(station))
                .sorted(Comparator.comparingDouble(solution -> solution.fromMjd))
                .toList();
        if (candidates.isEmpty()) {
            throw new BadInputException(positionsLabel + " has no station " + station);
        }
        Solution solution = candidates.stream()
                .reduce((earlier, later) -> later.fromMjd <= mjd ? later : earlier)
                .orElseThrow();
        double[] xyzM = IntStream.range(0, 3)
                .mapToDouble(axis -> solution.coordinateM(axis, mjd))
                .toArray();
        Eccentricity offset = eccentricity(solution, occupation, mjd);
        List<Double> m = offset.metres();
        if (offset.isLocal()) {
            var horizon = new Horizon(onGround(solution, xyzM[0], xyzM[1], xyzM[2]));
            m = List.of(
                    horizon.x(m.get(2), m.get(1), m.get(0)),
                    horizon.y(m.get(2), m.get(1), m.get(0)),
                    horizon.z(m.get(1), m.get(0)));
        }
        return onGround(solution, xyzM[0] + m.get(0), xyzM[1] + m.get(1), xyzM[2] + m.get(2));
    }

    private Eccentricity eccentricity(Solution solution, String occupation, double mjd) {
        List<Eccentricity> found = eccentricities.stream()
                .filter(each -> each.station().equals(solution.station)
                        && each.point().equals(solution.point)
                        && each.span().contains(mjd))
                .toList();
        if (found.size() > 1) {
            found = found.stream()
                    .filter(each -> each.occupation().equals(occupation))
                    .toList();
        }
        if (found.size() != 1) {
            throw new BadInputException(
                    eccentricitiesLabel + " has no single offset for the system " + occupation + " at that time");
        }
        return found.get(0);
    }

    private static Site onGround(Solution solution, double xM, double yM, double zM) {
        if (!Quantity.HEIGHT_M.allows(Wgs84.heightM(xM, yM, zM))) {
            throw solution.first.error("STAX, STAY and STAZ of " + solution.station + " give no place on the ground");
        }
        return Site.ofCartesian(xM, yM, zM);
    }

    private Solution solution(Line line, int index) {
        String station = line.field(index, "the station");
        String point = line.field(index + 1, "the point code").toUpperCase(Locale.ROOT);
        return solutions.computeIfAbsent(
                station + " " + point + " " + line.field(index + 2, "the solution's number"),
                key -> new Solution(line, station, point));
    }

    private void readEstimate(Line line) {
        String type = line.field(1, "the parameter's type").toUpperCase(Locale.ROOT);
        int parameter = PARAMETERS.indexOf(type);
        if (parameter < 0) {
            return;
        }
        String unit = parameter < 3 ? "m" : "m/y";
        if (!line.field(6, "the unit").equalsIgnoreCase(unit)) {
            throw line.error("the unit of " + type + " is " + Words.quote(line.field(6, "")) + ": expected " + unit);
        }
        Solution solution = solution(line, 2);
        solution.values[parameter] = line.number(8, type);
        if (parameter < 3) {
            solution.epochMjd = SinexTime.mjd(line, 5).orElseThrow(() -> line.error("the position has no epoch"));
        }
    }

    private void readEccentricity(Line line) {
        Matcher parts = OFFSETS.matcher(line.text().replaceAll("[\\s\\u00a0]+", " "));
        if (!parts.find()) {
            throw line.error("expected UNE or XYZ, and three offsets in metres");
        }
        eccentricities.add(new Eccentricity(
                line.field(0, "the station"),
                line.field(1, "the point code").toUpperCase(Locale.ROOT),
                Sinex.Span.of(line, 4),
                Objects.requireNonNullElse(parts.group(5), ""),
                parts.group(1).equalsIgnoreCase("UNE"),
                IntStream.rangeClosed(2, 4)
                        .mapToObj(group -> Double.valueOf(parts.group(group)))
                        .toList()));
    }
}
