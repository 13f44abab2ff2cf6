package org.taud.formats.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.taud.formats.BadInputException;

/**
 * The position of a table's header, and the separator of its cells.
 *
 * @param linesAbove the number of titles, comments and blank lines before the header
 */
record Layout(int linesAbove, char separator) {
    private static final int MAX_HEADER_CHARS = 1 << 20;
    private static final int MAX_HEADER_LINES = 1000;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z]{2})(?=[A-Z])");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** Finds the line and the separator that give the most known columns, and leaves the reader at that line. */
    static Layout find(String file, BufferedReader reader, Collection<String> known) throws IOException {
        List<String> lines = peekLines(reader);
        var best = new Layout(0, ',');
        long maxFound = 0;
        for (int line = 0; line < lines.size(); line++) {
            for (char separator : SEPARATORS) {
                long found = Arrays.stream(lines.get(line).split(Pattern.quote(String.valueOf(separator))))
                        .map(Layout::columnName)
                        .distinct()
                        .filter(known::contains)
                        .count();
                // If two lines match equally well, the first is the header, unless it is a comment.
                if (found > maxFound
                        || (found == maxFound && lines.get(best.linesAbove).startsWith("#"))) {
                    best = new Layout(line, separator);
                    maxFound = found;
                }
            }
        }
        if (maxFound == 0) {
            throw new BadInputException(file + ": " + (lines.isEmpty() ? "the file is empty" : "no header found")
                    + "; expected column names separated by commas, semicolons or tabs, from "
                    + String.join(", ", known));
        }
        for (int line = 0; line < best.linesAbove; line++) {
            reader.readLine();
        }
        return best;
    }

    /** "Pressure (hPa)", "pressure-hpa" and "PressureHpa" all stand for {@code pressure_hpa}. */
    static String columnName(String header) {
        String spelled = header.replace("%", " pct ").replace("°C", " c ").replace("°", " deg ");
        String words = CAMEL_HUMP.matcher(spelled).replaceAll(" ").toLowerCase(Locale.ROOT);
        return PUNCTUATION.matcher(words).replaceAll(" ").strip().replace(' ', '_');
    }

    private static List<String> peekLines(BufferedReader reader) throws IOException {
        reader.mark(MAX_HEADER_CHARS + 1);
        var head = new StringBuilder();
        int lineEnds = 0;
        for (int c; head.length() < MAX_HEADER_CHARS && lineEnds < MAX_HEADER_LINES && (c = reader.read()) >= 0; ) {
            head.append((char) c);
            lineEnds += c == '\n' ? 1 : 0;
        }
        reader.reset();
        return head.toString().lines().limit(MAX_HEADER_LINES).toList();
    }
}
