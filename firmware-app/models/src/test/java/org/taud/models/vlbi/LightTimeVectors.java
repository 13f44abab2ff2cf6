package org.taud.models.vlbi;

import static org.taud.testing.OrekitEarth.RAD_PER_ARCSEC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.sky.Body;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Segment;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;

/** One set of the exact light-time solutions in {@code tests/vectors}, with its inputs. */
final class LightTimeVectors {
    /** One solution, for a rigid Earth in vacuum. */
    record Row(Utc time, Antenna station1, Antenna station2, String name, RadioSource source, double delayS) {}

    final List<Row> rows = new ArrayList<>();
    final Map<Body, Trajectory> bodies = new EnumMap<>(Body.class);
    final EopTable eop;
    final DelayModel model;

    private final Path folder;

    LightTimeVectors(String set) throws IOException {
        folder = Checkout.vectors(set);
        for (Body body : Body.values()) {
            bodies.put(body, orbit("ephemeris/" + body));
        }
        eop = readEop();
        model = new DelayModel(eop, new SolarSystem(bodies), true);
        Map<String, Antenna> stations = readStations();
        Map<String, RadioSource> sources = readSources();
        for (Map<String, String> row : Csv.read(folder.resolve("expected.csv"))) {
            Epoch label = label(row.get("time"));
            rows.add(new Row(
                    Utc.of(label.mjd(), label.seconds()),
                    stations.get(row.get("station1")),
                    stations.get(row.get("station2")),
                    row.get("source"),
                    sources.get(row.get("source")),
                    1e-9 * Csv.number(row, "expected_delay_ns")));
        }
    }

    List<Row> rowsOf(String source) {
        return rows.stream().filter(row -> row.name.equals(source)).toList();
    }

    /** The largest difference between these delays and the solutions. */
    static double worstPs(List<Row> rows, ToDoubleFunction<Row> delayS) {
        return rows.stream()
                .mapToDouble(row -> 1e12 * Math.abs(delayS.applyAsDouble(row) - row.delayS))
                .max()
                .orElseThrow();
    }

    /** The files around the Earth are in UTC, and the barycentric ones in TDB. */
    Trajectory orbit(String name) throws IOException {
        boolean isGeocentric = Files.readString(folder.resolve(name + ".oem")).contains("CENTER_NAME = EARTH");
        return MadeGeometry.orbit(isGeocentric ? Trajectory.Centre.EARTH : Trajectory.Centre.BARYCENTRE, samples(name));
    }

    List<Segment.Sample> samples(String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(name + ".oem"));
        boolean isUtc = lines.contains("TIME_SYSTEM = UTC");
        return lines.stream()
                .filter(line -> line.startsWith("20"))
                .map(line -> {
                    Epoch label = label(line.split(" ")[0]);
                    double[] m = Stream.of(line.split(" "))
                            .skip(1)
                            .mapToDouble(km -> 1000 * Double.parseDouble(km))
                            .toArray();
                    return new Segment.Sample(
                            isUtc ? Epoch.of(Utc.of(label.mjd(), label.seconds())) : label,
                            new Motion(new Vector3D(m[0], m[1], m[2]), new Vector3D(m[3], m[4], m[5])));
                })
                .toList();
    }

    /** The day and its second, as they are written. */
    private static Epoch label(String time) {
        String[] parts = time.split("[T:Z]");
        return new Epoch(
                (int) LocalDate.parse(parts[0]).toEpochDay() + Utc.UNIX_EPOCH_MJD,
                3600 * Integer.parseInt(parts[1]) + 60 * Integer.parseInt(parts[2]) + Double.parseDouble(parts[3]));
    }

    private EopTable readEop() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("finals2000A.txt"));
        return new EopTable(
                (int) cell(lines.get(0), 8, 15),
                lines.stream()
                        .map(line -> new EopTable.Eop(
                                RAD_PER_ARCSEC * cell(line, 19, 27),
                                RAD_PER_ARCSEC * cell(line, 38, 46),
                                cell(line, 59, 68) - LeapSeconds.taiMinusUtcS((int) cell(line, 8, 15)),
                                0,
                                0,
                                0))
                        .toList());
    }

    private static double cell(String line, int from, int to) {
        return Double.parseDouble(line.substring(from - 1, to));
    }

    private Map<String, Antenna> readStations() throws IOException {
        var stations = new HashMap<String, Antenna>();
        for (Map<String, String> row : Csv.read(folder.resolve("stations.csv"))) {
            var itrfM = new Vector3D(Csv.number(row, "x_m"), Csv.number(row, "y_m"), Csv.number(row, "z_m"));
            // A rigid Earth must ignore this axis offset.
            stations.put(row.get("name"), MadeGeometry.antenna(itrfM, Mount.AZEL, 3));
        }
        return stations;
    }

    private Map<String, RadioSource> readSources() throws IOException {
        var sources = new HashMap<String, RadioSource>();
        for (Map<String, String> row : Csv.read(folder.resolve("sources.csv"))) {
            sources.put(
                    row.get("name"),
                    new RadioSource.Quasar(
                            Math.toRadians(Csv.number(row, "ra_deg")), Math.toRadians(Csv.number(row, "dec_deg"))));
        }
        for (String name : List.of("GNSS", "LUNAR", "NOZOMI", "NOZOMIGEO", "HAYABUSA")) {
            sources.put(name, new RadioSource.Spacecraft(orbit(name)));
        }
        return sources;
    }
}
