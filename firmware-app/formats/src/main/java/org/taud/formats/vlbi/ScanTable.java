package org.taud.formats.vlbi;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.formats.table.TableWriter;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.Scan;

/** A table of observed minus computed delays, with the row that each came from. */
public final class ScanTable {
    private static final String MODEL_DELAY = "delay_ns";
    private static final int MAX_ROWS = 100_000;

    /** The rows are in the order of the file. A row that repeats another counts once. */
    private final Map<Scan, Row> rows = new LinkedHashMap<>();

    private final String label;
    private final Antennas antennas;
    private final List<String> columns;

    public ScanTable(String file, Antennas antennas) {
        this.antennas = antennas;
        label = UserFile.label(file);
        List<String> known = Stream.concat(Observation.REQUIRED.stream(), Stream.of(Observation.IONOSPHERE))
                .toList();
        try (var table = new TableReader(label, UserFile.text(file), known)) {
            table.require(Observation.REQUIRED);
            table.alsoRead(MODEL_DELAY);
            columns = table.columns();
            table.forEachRow(row -> {
                rows.putIfAbsent(scan(row), row);
                if (rows.size() > MAX_ROWS) {
                    throw row.error("over the limit of " + MAX_ROWS + " rows");
                }
            });
        } catch (IOException e) {
            throw BadInputException.unreadable(label, e);
        }
    }

    /** Returns the scans in the order of the file. */
    public List<Scan> scans() {
        return List.copyOf(rows.keySet());
    }

    public Row rowOf(Scan scan) {
        return Objects.requireNonNull(rows.get(scan));
    }

    /**
     * Returns the target's rows with their results. A row that could not be calibrated keeps its place, with empty
     * results.
     */
    public String targetsAsCsv(List<Calibrated> targets) throws IOException {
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

    /**
     * Refuses a table without model delays. A TDM holds total delays, and residuals in it would be mistaken for them.
     */
    public void requireModelDelays() {
        if (!columns.contains(MODEL_DELAY)) {
            throw new BadInputException(
                    label
                            + " has no column delay_ns, which a TDM needs: the vacuum delay that each residual was taken against, as vlbi delay gives it");
        }
    }

    public String targetsAsTdm(List<Calibrated> targets) {
        return TdmWriter.write(
                rowOf(targets.get(0).scan()).text("source"),
                targets.stream().map(this::point).toList(),
                Instant.now());
    }

    private TdmWriter.Point point(Calibrated target) {
        Row row = rowOf(target.scan());
        return new TdmWriter.Point(
                target.scan().station1(),
                target.scan().station2(),
                observation(row).time(),
                row.number(MODEL_DELAY, -5e7, 5e7) + target.calibratedNs());
    }

    private Observation observation(Row row) {
        return Observation.of(row, columns.contains(Observation.IONOSPHERE));
    }

    private Scan scan(Row row) {
        row.time("time"); // Reading the time makes the row write it in its standard spelling.
        try {
            return observation(row).scan(antennas::site);
        } catch (IllegalArgumentException e) {
            throw row.error(String.valueOf(e.getMessage()));
        }
    }
}
