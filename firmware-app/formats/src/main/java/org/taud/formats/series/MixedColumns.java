package org.taud.formats.series;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.taud.formats.BadInputException;
import org.taud.formats.table.Row;

/** Separates a table's columns of numbers from those of words, such as remarks. A column that holds both is refused. */
public final class MixedColumns {
    private final Set<String> withNumbers = new HashSet<>();
    private final Map<String, BadInputException> firstWord = new LinkedHashMap<>();

    /** Returns the number in a cell, or nothing for a gap and in a column of words. */
    public OptionalDouble number(Row row, String column) {
        OptionalDouble value = OptionalDouble.empty();
        try {
            value = SeriesFile.numberOrGap(row, column);
        } catch (BadInputException notANumber) {
            firstWord.putIfAbsent(column, notANumber);
        }
        if (value.isPresent()) {
            withNumbers.add(column);
        }
        BadInputException word = firstWord.get(column);
        if (word != null && withNumbers.contains(column)) {
            throw word;
        }
        return value;
    }

    public Set<String> columnsOfWords() {
        return firstWord.keySet();
    }
}
