package org.taud.cli.vlbi;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.formats.table.TableWriter;
import org.taud.formats.vlbi.Antennas;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.Scan;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.RadioTroposphere;

/** A table of observed minus computed delays, with the row that each came from. */
final class ScanTable {
    private static final List<String> REQUIRED = List.of(
            "time",
            "station1",
            "station2",
            "source",
            "kind",
            "residual_ns",
            "sigma_ns",
            "elevation1_deg",
            "elevation2_deg",
            "u_m",
            "v_m");
    private static final String IONOSPHERE = "ionosphere_ns";
    private static final int MOST_ROWS = 100_000;

    /** In the file's order. A row that repeats another counts once. */
    final Map<Scan, Row> rows = new LinkedHashMap<>();

    private final Antennas antennas;
    private final List<String> columns;

    ScanTable(String file, Antennas antennas) {
        this.antennas = antennas;
        List<String> known =
                Stream.concat(REQUIRED.stream(), Stream.of(IONOSPHERE)).toList();
        try (var table = new TableReader(UserFile.label(file), UserFile.text(file), known)) {
            table.require(REQUIRED);
            columns = table.columns();
            table.forEachRow(row -> {
                rows.putIfAbsent(scan(row), row);
                if (rows.size() > MOST_ROWS) {
                    throw row.error("over the limit of " + MOST_ROWS + " rows");
                }
            });
        } catch (IOException e) {
            throw BadInputException.unreadable(UserFile.label(file), e);
        }
    }

    Row rowOf(Scan scan) {
        return Objects.requireNonNull(rows.get(scan));
    }

    /** The target's rows. One that could not be calibrated keeps its place. */
    String targetsAsCsv(List<Calibrated> targets) throws IOException {
        Map<Scan, Calibrated> byScan = targets.stream().collect(Collectors.toMap(Calibrated::scan, target -> target));
        List<String> results = List.of("calibrated_ns", "uncertainty_ns");
        var text = new StringWriter();
        var out = new TableWriter(text);
        out.write(Stream.concat(columns.stream(), results.stream()).toList());
        rows.forEach((scan, row) -> {
            if (!scan.isReference()) {
                Calibrated target = byScan.get(scan);
                Stream<String> values = target == null
                        ? Stream.of("", "")
                        : DoubleStream.of(target.calibratedNs(), target.uncertaintyNs())
                                .mapToObj(TableWriter::number);
                out.write(Stream.concat(row.cells().stream().limit(columns.size()), values)
                        .toList());
            }
        });
        out.flush();
        return text.toString();
    }

    private Scan scan(Row row) {
        String kind = row.text("kind").toLowerCase(Locale.ROOT);
        if (!kind.equals("reference") && !kind.equals("target")) {
            throw row.error("kind is " + Words.quote(row.text("kind")) + ": expected reference or target");
        }
        Instant time = row.time("time").orElseThrow(() -> row.error("time is missing"));
        return new Scan(
                time.toEpochMilli() / 3.6e6,
                row.text("station1").toUpperCase(Locale.ROOT),
                row.text("station2").toUpperCase(Locale.ROOT),
                kind.equals("reference"),
                row.number("residual_ns", -1e9, 1e9)
                        - (columns.contains(IONOSPHERE) ? row.number(IONOSPHERE, -1e6, 1e6) : 0),
                row.number("sigma_ns", 1e-4, 1e3),
                wetMapping(row, 1, time),
                wetMapping(row, 2, time),
                row.number("u_m", -1.3e7, 1.3e7),
                row.number("v_m", -1.3e7, 1.3e7));
    }

    private double wetMapping(Row row, int station, Instant time) {
        double elevationDeg = row.number("elevation" + station + "_deg", 1, 90);
        try {
            return new RadioTroposphere(antennas.find(row.text("station" + station), Utc.of(time))
                            .site())
                    .wetMapping(elevationDeg);
        } catch (IllegalArgumentException e) {
            throw row.error(String.valueOf(e.getMessage()));
        }
    }
}
