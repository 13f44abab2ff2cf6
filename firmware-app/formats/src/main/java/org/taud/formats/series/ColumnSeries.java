package org.taud.formats.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.NumberList;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.formats.table.Row;
import org.taud.models.time.Utc;

/**
 * Reads one column of a table as an evenly spaced series. Dates in a column {@code time} give its interval, and show
 * where rows are missing.
 */
public final class ColumnSeries {
    private static final String TIME = "time";
    /** This relative tolerance allows for the jitter of a computer's time stamps. */
    private static final double INTERVAL_TOLERANCE = 0.02;

    private final SeriesFile source;
    private final String column;
    private final double unit;
    private final DoubleStream.Builder read = DoubleStream.builder();
    private final DoubleStream.Builder readStepsS = DoubleStream.builder();
    private final double[] stepsS;
    private int rows;
    private boolean isNumbered;
    private @Nullable Utc last;

    /** The values are in seconds if the column's name ends in a unit of time, and otherwise as they are. */
    public ColumnSeries(SeriesFile source, String column) {
        this.source = source;
        this.column = column;
        double unitS = TimeUnitSuffix.seconds(column);
        unit = Double.isNaN(unitS) ? 1 : unitS;
        source.readTable(List.of(column, TIME), table -> this::add);
        stepsS = readStepsS.build().toArray();
    }

    /** Returns the median step between the dates, if the table has dates. */
    public OptionalDouble intervalS() {
        return Arrays.stream(stepsS)
                .sorted()
                .skip(Math.max(0, stepsS.length - 1) / 2)
                .limit(1)
                .map(ColumnSeries::shortestDecimal)
                .findFirst();
    }

    /** Returns the values at this interval, with NaN for a gap. It may be called only once. */
    public double[] values(double intervalS) {
        double[] values = read.build().toArray();
        if (stepsS.length == 0) {
            return values;
        }
        double medianS = intervalS().orElseThrow();
        if (Math.abs(medianS / intervalS - 1) > INTERVAL_TOLERANCE) {
            throw new BadInputException(source.label() + ": the times are " + Words.number(medianS)
                    + " s apart, and --interval is " + Words.number(intervalS));
        }
        double[] places = new double[values.length];
        for (int row = 1; row < values.length; row++) {
            places[row] = places[row - 1] + Math.rint(stepsS[row - 1] / intervalS);
            if (places[row] == places[row - 1]) {
                throw new BadInputException(
                        source.label() + ": value " + (row + 1) + " comes under half an interval after the one before");
            }
        }
        if (places[values.length - 1] >= NumberList.MAX_VALUES) {
            throw new BadInputException(
                    source.label() + ": with its gaps, it is over the limit of " + NumberList.MAX_VALUES + " values");
        }
        double[] even = new double[(int) places[values.length - 1] + 1];
        Arrays.fill(even, Double.NaN);
        for (int row = 0; row < values.length; row++) {
            even[(int) places[row]] = values[row];
        }
        return even;
    }

    private void add(Row row) {
        String label = row.cells().get(0);
        boolean isNumber = !Double.isNaN(Line.parse(label.replace(',', '.')));
        if (rows == 0) {
            isNumbered = isNumber && !label.equals(row.text(column));
            last = isDate(row.text(TIME)) ? time(row) : null;
        } else if (last != null) {
            Utc time = time(row);
            if (time.secondsSince(last) <= 0) {
                throw row.error("time is not after that of the row before");
            }
            readStepsS.add(time.secondsSince(last));
            last = time;
        } else if (isNumbered && !isNumber && !label.isEmpty() && !NumberList.isGap(label)) {
            throw row.error(
                    "the row begins with " + Words.quote(label) + ", and the first with a number; is it a total?");
        }
        if (++rows > NumberList.MAX_VALUES) {
            throw row.error("over the limit of " + NumberList.MAX_VALUES + " values");
        }
        read.add(SeriesFile.numberOrGap(row, column).orElse(Double.NaN) * unit);
    }

    /** Rounds a value to the fewest digits that keep it within a thousandth of itself. */
    private static double shortestDecimal(double value) {
        return IntStream.rangeClosed(1, 4)
                .mapToDouble(digits ->
                        BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
                .filter(round -> Math.abs(round / value - 1) < 1e-3)
                .findFirst()
                .orElse(value);
    }

    private static Utc time(Row row) {
        if (row.time(TIME).isEmpty()) {
            throw row.error("time is missing");
        }
        return TimeText.parseUtc(row.text(TIME));
    }

    /** Returns whether the text is a date. A count of seconds or days is not, nor is a time of day. */
    private static boolean isDate(String text) {
        try {
            TimeText.parse(text);
            return Double.isNaN(Line.parse(text));
        } catch (DateTimeException e) {
            return false;
        }
    }
}
