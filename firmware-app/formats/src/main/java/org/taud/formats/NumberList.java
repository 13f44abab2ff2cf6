package org.taud.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads a list with one number on each line, as counters and stability programs write it. */
public final class NumberList {
    public static final int MAX_VALUES = 10_000_000;

    private static final int MAX_TITLE_LINES = 100;
    private static final Set<String> GAPS = Set.of("NAN", "-NAN", "NA", "N/A", "GAP", "NULL");
    private static final Pattern NUMERIC_START = Pattern.compile("[-+\u2212]?[.,]?\\d.*");

    private NumberList() {}

    /** Reads all values, with NaN for a gap. Blank lines, comments, and titles above the first number are skipped. */
    public static double[] read(LineReader lines) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        int count = 0;
        for (Line line = lines.first(); line != null; line = lines.next()) {
            String word = line.type();
            boolean isGap = isGap(word);
            boolean isTitle = count == 0
                    && line.lineNumber() <= MAX_TITLE_LINES
                    && !isGap
                    && !NUMERIC_START.matcher(word).matches();
            if (isTitle || word.startsWith("#") || word.startsWith("%")) {
                continue;
            }
            if (++count > MAX_VALUES) {
                throw line.error("over the limit of " + MAX_VALUES + " values");
            }
            values.add(isGap ? Double.NaN : number(line));
        }
        if (count == 0) {
            throw lines.error("there is no number: expected one on each line");
        }
        return values.build().toArray();
    }

    public static boolean isGap(String word) {
        return GAPS.contains(word.toUpperCase(Locale.ROOT));
    }

    private static double number(Line line) {
        // A single comma is a decimal comma. Together with a point or a second comma, it separates two columns.
        double value = Line.parse(line.type().replace('\u2212', '-').replace(',', '.'));
        if (!Double.isFinite(value) || (line.size() > 1 && !line.field(1, "").startsWith("#"))) {
            throw line.error(Words.quote(line.text().strip()) + ": expected one number, or NaN for a gap");
        }
        return value;
    }
}
