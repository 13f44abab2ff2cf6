package org.taud.formats.vlbi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.models.sky.Segment;
import org.taud.models.sky.Trajectory;

/** Reads CCSDS Orbit Ephemeris Messages (502.0-B) in their text form, and joins the segments of each object. */
public final class Oem {
    private static final int MAX_SAMPLES = 1_000_000;

    private record Key(String name, Trajectory.Centre centre) {}

    private record Found(String name, Trajectory.Centre centre, List<Segment> segments) {}

    private final int maxSamples;
    private final Map<Key, Found> objects = new LinkedHashMap<>();
    private int samplesRead;

    private Oem(int maxSamples) {
        this.maxSamples = maxSamples;
    }

    /**
     * Reads the files. An object has one trajectory for each of its centres. Where files overlap, the later one wins.
     */
    public static List<Trajectory> read(List<String> files) {
        return read(files, MAX_SAMPLES);
    }

    /** Like {@link #read(List)}, with a limit on the number of data lines. */
    public static List<Trajectory> read(List<String> files, int maxSamples) {
        var oem = new Oem(maxSamples);
        files.forEach(file -> LineReader.read(file, oem::parse));
        return oem.objects.values().stream()
                .map(found -> new Trajectory(found.name, found.centre, found.segments))
                .toList();
    }

    private Oem parse(LineReader lines) throws IOException {
        Line line = lines.first();
        if (!line.type().startsWith("CCSDS_OEM_VERS")) {
            throw line.error(
                    line.type().startsWith("<")
                            ? "this is XML: expected an OEM in its text form, KVN"
                            : "not an OEM: expected a first line that begins CCSDS_OEM_VERS");
        }
        while (line != null && !line.type().equals("META_START")) {
            line = lines.next();
        }
        if (line == null) {
            throw lines.error("there is no META_START");
        }
        while (line != null) {
            line = readSegment(line, lines);
        }
        return this;
    }

    /** Reads one segment. Returns the next META_START line, or null at the end. */
    private @Nullable Line readSegment(Line start, LineReader lines) throws IOException {
        var header = new OemHeader(start, lines);
        var samples = new ArrayList<Segment.Sample>();
        boolean isCovariance = false;
        Line line = lines.next();
        for (; line != null && !line.type().equals("META_START"); line = lines.next()) {
            if (line.type().startsWith("COVARIANCE_")) {
                isCovariance = line.type().equals("COVARIANCE_START");
            } else if (!isCovariance && !line.type().equals("COMMENT")) {
                add(samples, header.sample(line), line);
            }
        }
        Found object = objects.computeIfAbsent(
                new Key(header.objectName().toUpperCase(Locale.ROOT), header.centre()),
                key -> new Found(header.objectName(), header.centre(), new ArrayList<>()));

        object.segments.add(header.segment(samples));
        return line;
    }

    private void add(List<Segment.Sample> samples, Segment.Sample sample, Line line) {
        if (++samplesRead > maxSamples) {
            throw line.error("over the limit of " + maxSamples + " lines of data");
        }
        if (!samples.isEmpty()) {
            Segment.Sample last = samples.get(samples.size() - 1);
            if (sample.equals(last)) {
                return;
            }
            if (sample.time().secondsSince(last.time()) <= 0) {
                throw line.error("the time is not after that of the line before");
            }
        }
        samples.add(sample);
    }
}
