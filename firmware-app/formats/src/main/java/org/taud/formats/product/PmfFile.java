package org.taud.formats.product;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.taud.formats.AtomicFile;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.formats.table.TableWriter;
import org.taud.models.troposphere.Pmf;

/**
 * The product file that ray tracing makes: a {@link ProductTable} for one wavelength, which also gives the model run of
 * each row.
 */
public final class PmfFile {
    /** This is over three years in steps of three hours. Older rows are dropped. */
    private static final int MAX_ROWS = 10_000;

    private static final List<String> COLUMNS = Stream.of(
                    List.of("time"), ProductTable.VALUES, List.of("zenith_m", "pressure_hpa", "wavelength_nm", "run"))
            .flatMap(List::stream)
            .toList();

    /**
     * The result for one time. The pressure is that of the weather model at the site.
     *
     * @param run when the forecast began; for an analysis, its own time
     */
    public record Entry(Instant time, Instant run, Pmf pmf, double pressureHpa) {}

    private final double wavelengthNm;
    private final NavigableMap<Instant, Entry> entries = new TreeMap<>();

    public PmfFile(double wavelengthNm) {
        this.wavelengthNm = wavelengthNm;
    }

    /** Reads a file. Throws {@link BadInputException} if it is damaged, or is for another wavelength. */
    public static PmfFile read(Path path, double wavelengthNm) {
        var file = new PmfFile(wavelengthNm);
        ProductTable.read(path, OptionalDouble.of(wavelengthNm));
        try (BufferedReader text = UserFile.text(path.toString());
                var table = new TableReader(path.toString(), text, COLUMNS)) {
            table.require(COLUMNS);
            table.forEachRow(row -> file.add(entry(row)));
            return file;
        } catch (IOException e) {
            throw BadInputException.unreadable(path.toString(), e);
        }
    }

    /** Adds an entry. Returns false, and adds nothing, if a newer run has already given this time. */
    public boolean add(Entry entry) {
        Entry known = entries.get(entry.time);
        if (known != null && known.run.isAfter(entry.run)) {
            return false;
        }
        entries.put(entry.time, entry);
        return true;
    }

    /** The entries in time order. */
    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** The table as CSV, with no limit on the number of rows. */
    public String text() {
        return text(0);
    }

    /** Saves the newest rows. A reader finds either the old file or the new one, never a partial file. */
    public void save(Path path) {
        AtomicFile.replace(path, text(Math.max(0, entries.size() - MAX_ROWS)));
    }

    private String text(int skipped) {
        return entries.values().stream()
                .skip(skipped)
                .map(this::line)
                .collect(Collectors.joining("", String.join(",", COLUMNS) + "\n", ""));
    }

    private String line(Entry entry) {
        Pmf pmf = entry.pmf;
        return DoubleStream.of(
                        pmf.a1(),
                        pmf.a2(),
                        pmf.a3(),
                        pmf.gnMm(),
                        pmf.geMm(),
                        pmf.gnnMm(),
                        pmf.gneMm(),
                        pmf.geeMm(),
                        pmf.zenithM(),
                        entry.pressureHpa,
                        wavelengthNm)
                .mapToObj(TableWriter::number)
                .collect(Collectors.joining(",", entry.time + ",", "," + entry.run + "\n"));
    }

    private static Entry entry(Row row) {
        double[] v = ProductTable.VALUES.stream()
                .mapToDouble(column -> row.number(column, -20, 20))
                .toArray();
        return new Entry(
                row.time("time").orElseThrow(() -> row.error("time is missing")),
                row.time("run").orElseThrow(() -> row.error("run is missing")),
                new Pmf(row.number("zenith_m", 0, 10), v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]),
                row.number("pressure_hpa", 0, 2000));
    }
}
