package org.taud.cli.clock;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.taud.formats.BadInputException;
import org.taud.formats.table.Row;

/** Tells a table's columns of numbers from those of words, such as remarks. One that holds both is refused. */
final class MixedColumns {
    private final Set<String> withNumbers = new HashSet<>();
    private final Map<String, BadInputException> firstWord = new LinkedHashMap<>();

    /** Empty for a gap, and in a column of words. */
    OptionalDouble number(Row row, String column) {
        OptionalDouble value = OptionalDouble.empty();
        try {
            value = Source.numberOrGap(row, column);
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

    Set<String> columnsOfWords() {
        return firstWord.keySet();
    }
}
