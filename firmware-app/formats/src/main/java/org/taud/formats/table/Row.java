package org.taud.formats.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.TimeText;
import org.taud.formats.Words;

/**
 * One row of a table. Reading a cell also rewrites it in standard form, so that the output does not depend on how the
 * input was written.
 */
public final class Row implements Cells {
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /**
     * Matches numbers such as 1,013.25 and 1.013,25. It does not match 1.234.567, because a 1.234 in the same column
     * would then be misread.
     */
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}(?<mark>[,.' \u202f\u2019])\\d{3}(?:\\k<mark>\\d{3}){0,4}(?!\\k<mark>)[.,]\\d+");

    private static final Pattern PLAIN_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?Z");

    private final TableReader table;
    private final long line;
    private final List<String> cells;
    private boolean hasDecimalCommas;

    Row(TableReader table, long line, List<String> cells) {
        this.table = table;
        this.line = line;
        this.cells = cells;
    }

    /** One cell for each column of the header. If a cell that was read had a decimal comma, all numbers get a point. */
    public List<String> cells() {
        if (cells.size() == table.width() && !hasDecimalCommas) {
            return Collections.unmodifiableList(cells);
        }
        var padded = new ArrayList<>(cells.subList(0, Math.min(cells.size(), table.width())));
        padded.addAll(Collections.nCopies(table.width() - padded.size(), ""));
        if (hasDecimalCommas) {
            padded.replaceAll(cell -> Double.isNaN(Line.parse(cell.replace(',', '.'))) ? cell : cell.replace(',', '.'));
        }
        return padded;
    }

    /** Rejects a row whose cells may not be under the right headers. */
    public void requireShape() {
        for (String extra : cells.subList(Math.min(cells.size(), table.width()), cells.size())) {
            if (!extra.isEmpty()) {
                throw error(cells.size() + " cells under " + table.width()
                        + " columns; is there a decimal comma, or a comma in unquoted text?");
            }
        }
        for (String cell : cells) {
            if (cell.indexOf('\n') >= 0
                    && cell.chars().filter(c -> c == table.separator()).count() >= table.width()) {
                throw error("a quote is left open, and takes in the rows below");
            }
        }
    }

    /** Whether the row has fewer cells than the header. Its last cells may be empty, or a cell may be missing. */
    public boolean isShort() {
        return cells.size() < table.width();
    }

    /** The number in this column. It is empty if the cell is empty, or if there is no such column. */
    public OptionalDouble number(String column) {
        String text = text(column);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        String plain = text.replace('\u2212', '-').replace(',', '.');
        double value = Line.parse(plain);
        if (Double.isNaN(value)) {
            return OptionalDouble.of(grouped(column, text));
        }
        // In a number such as 1,234 the comma is surely a decimal mark only if semicolons separate the cells.
        if (table.separator() != ';'
                && text.indexOf(',') >= 0
                && THOUSANDS.matcher(text).matches()) {
            throw error(column + " is " + Words.quote(text)
                    + ": the comma could mark decimals or thousands; write a point or nothing");
        }
        hasDecimalCommas |= text.indexOf(',') >= 0;
        cells.set(table.indexOf(column), plain);
        return OptionalDouble.of(value);
    }

    private double grouped(String column, String text) {
        Matcher parts = GROUPED.matcher(text.replace('\u2212', '-'));
        if (!parts.matches()) {
            throw error(column + " is " + Words.quote(text)
                    + ": expected a number, without a unit or thousands separators");
        }
        String plain = parts.group().replace(parts.group("mark"), "").replace(',', '.');
        cells.set(table.indexOf(column), plain);
        return Line.parse(plain);
    }

    @Override
    public double number(String column, double min, double max) {
        double value = number(column).orElseThrow(() -> error(column + " is missing"));
        if (value < min || value > max) {
            throw error(Words.outOfRange(column, value, min, max));
        }
        return value;
    }

    public Optional<Instant> time(String column) {
        String text = text(column);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Optional<Instant> plain = TimeText.plain(text);
        if (plain.isPresent()) {
            return plain;
        }
        try {
            Instant time = TimeText.parse(text);
            if (!PLAIN_TIME.matcher(text).matches() && !text.contains(":60")) {
                cells.set(table.indexOf(column), time.toString());
            }
            return Optional.of(time);
        } catch (DateTimeException e) {
            throw error(column + " is " + Words.quote(text) + ": " + e.getMessage());
        }
    }

    /** The boolean in this column. An empty cell is false. */
    public boolean flag(String column) {
        return switch (text(column).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0", "" -> false;
            default -> throw error(column + " is " + Words.quote(text(column)) + ": expected true or false");
        };
    }

    /** Prefixes the message with the file name and the line number. */
    public String withLocation(String message) {
        return Words.withLocation(table.file(), line, message);
    }

    @Override
    public BadInputException error(String message) {
        return new BadInputException(withLocation(message));
    }

    @Override
    public String text(String column) {
        int index = table.indexOf(column);
        return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }
}
