package org.taud.formats.weather;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.Words;

/** The forecasts and analyses in a set of files, by time. If two runs give the same time, the newer run is used. */
public final class WeatherFiles implements Closeable {
    private static final int MAX_FILES = 1000;
    private static final int MAX_FIELDS = 400_000;

    private final List<Closeable> open = new ArrayList<>();
    private final SortedMap<Instant, WeatherSnapshot> snapshots = new TreeMap<>();
    private int fields;

    private WeatherFiles() {}

    /** Opens the files and lists their fields, without reading values. Every fault is a {@link BadInputException}. */
    public static WeatherFiles open(List<String> names) throws IOException {
        if (names.size() > MAX_FILES) {
            throw new BadInputException("over the limit of " + MAX_FILES + " weather files at once");
        }
        return filled(
                files -> names.forEach(name -> files.add(UserFile.label(name), Path.of(UserFile.unpacked(name)))));
    }

    /** Opens one file, which messages call {@code label}. */
    public static WeatherFiles open(String label, Path file) throws IOException {
        return filled(files -> files.add(label, file));
    }

    private static WeatherFiles filled(Consumer<WeatherFiles> filler) throws IOException {
        var files = new WeatherFiles();
        try {
            filler.accept(files);
            return files;
        } catch (BadInputException e) {
            files.close();
            throw e;
        }
    }

    /** The snapshots in time order. They can be read until this object is closed. */
    public List<WeatherSnapshot> snapshots() {
        return List.copyOf(snapshots.values());
    }

    @Override
    public void close() throws IOException {
        for (Closeable file : open) {
            file.close();
        }
    }

    private void add(String label, Path path) {
        try {
            var file = new BinaryFile(path);
            open.add(file);
            int before = fields;
            list(label, file, path);
            if (fields == before) {
                throw new IOException("it has no temperature, geopotential or humidity on pressure levels");
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(label, e);
        }
    }

    private void list(String label, BinaryFile file, Path path) throws IOException {
        String start =
                ISO_8859_1.decode(file.read(0, Math.min(file.size(), 4096))).toString();
        if (start.startsWith("GRIB")) {
            new Grib(label, file).forEachField(this::addField);
        } else if (start.startsWith("CDF")) {
            new Era5(label, new ClassicNetcdf(file)).forEachField(this::addField);
        } else if (start.startsWith("\u0089HDF")) {
            var hdf = new HdfNetcdf(path);
            open.add(hdf);
            new Era5(label, hdf).forEachField(this::addField);
        } else {
            throw new IOException(describeUnknownFormat(start));
        }
    }

    private void addField(GridField field) {
        if (++fields > MAX_FIELDS) {
            throw new BadInputException(field.file() + ": over the limit of " + MAX_FIELDS + " fields at once");
        }
        WeatherSnapshot snapshot = snapshots.compute(
                field.time(),
                (time, known) ->
                        known == null || known.run().isBefore(field.run()) ? new WeatherSnapshot(field) : known);
        if (snapshot.run().equals(field.run())) {
            snapshot.add(field);
        }
    }

    private static String describeUnknownFormat(String start) {
        if (start.isEmpty() || start.startsWith("PK")) {
            return start.isEmpty() ? "the file is empty" : "it is a zip archive; unpack it";
        }
        String quoted = Words.quote(start.replaceAll("(?is)<(style|script).*?</\\1>|<[^<>]*>", " ")
                .replaceAll("\\s+", " ")
                .strip());
        return start.stripLeading().startsWith("<")
                ? "it is a web page, not weather; it says " + quoted
                : "it is neither GRIB nor netCDF; it begins " + quoted;
    }
}
