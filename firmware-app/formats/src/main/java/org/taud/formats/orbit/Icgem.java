package org.taud.formats.orbit;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalInt;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.orbit.GravityField;

/** Reads a gravity field in ICGEM's gfc format. Of a time-variable field, only the static part is read. */
public final class Icgem {
    private Icgem() {}

    /** Reads the field up to {@code degree}. If that is empty, it reads all degrees up to {@code defaultMaxDegree}. */
    public static GravityField read(String file, OptionalInt degree, int defaultMaxDegree) {
        return LineReader.read(file, lines -> {
            var header = new HashMap<String, Line>();
            Line line = lines.first();
            for (;
                    line != null && !line.type().startsWith("END_OF_HEAD") && line.lineNumber() < 10_000;
                    line = lines.next()) {
                header.put(line.type().endsWith("GRAVITY_CONSTANT") ? "GM" : line.type(), line);
            }
            Line gm = header.get("GM");
            Line radius = header.get("RADIUS");
            Line maxDegreeLine = header.get("MAX_DEGREE");
            if (line == null || gm == null || radius == null || maxDegreeLine == null) {
                throw lines.error(
                        "not a gfc file: expected earth_gravity_constant, radius, max_degree and end_of_head");
            }
            Line norm = header.get("NORM");
            if (norm != null && !norm.field(1, "the norm").equalsIgnoreCase("fully_normalized")) {
                throw norm.error("the coefficients must be fully_normalized");
            }
            int maxDegree = maxDegreeLine.integer(1, "max_degree", 2, 100_000);
            if (degree.orElse(0) > maxDegree) {
                throw maxDegreeLine.error("the field ends at degree " + maxDegree);
            }
            return readField(
                    lines,
                    number(gm, 1, "the gravity constant", 3.98e14, 3.99e14),
                    number(radius, 1, "the radius", 6.37e6, 6.39e6),
                    degree.orElse(Math.min(maxDegree, defaultMaxDegree)));
        });
    }

    private static GravityField readField(LineReader lines, double gm, double radiusM, int degree) throws IOException {
        double[] cosines = new double[GravityField.index(degree, degree) + 1];
        double[] sines = new double[cosines.length];
        var given = new BitSet();
        // A file may omit degrees 0 and 1.
        cosines[0] = 1;
        given.set(0, GravityField.index(2, 0));
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.type().equals("GFC") || line.type().equals("GFCT")) {
                int n = line.integer(1, "the degree", 0, 100_000);
                if (n <= degree) {
                    int at = GravityField.index(n, line.integer(2, "the order", 0, n));
                    cosines[at] = number(line, 3, "C", n == 0 ? 0.999 : -1e-3, n == 0 ? 1.001 : 1e-3);
                    sines[at] = number(line, 4, "S", -1e-3, 1e-3);
                    given.set(at);
                }
            } else if (!List.of("TRND", "DOT", "ACOS", "ASIN").contains(line.type())) {
                throw line.error("a gfc file has no record " + Words.quote(line.type()));
            }
        }
        if (given.cardinality() < cosines.length) {
            throw lines.error(
                    (cosines.length - given.cardinality()) + " coefficients up to degree " + degree + " are missing");
        }
        return new GravityField(gm, radiusM, degree, cosines, sines);
    }

    /** Parses a number that may have a Fortran exponent, written with d. */
    private static double number(Line line, int index, String name, double min, double max) {
        String text = line.field(index, name);
        double value = Line.parse(text.replace('d', 'e').replace('D', 'e'));
        if (!(value >= min && value <= max)) {
            throw line.error(name + " is " + Words.quote(text) + ": expected " + min + " to " + max);
        }
        return value;
    }
}
