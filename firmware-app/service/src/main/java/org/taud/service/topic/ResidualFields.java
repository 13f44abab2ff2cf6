package org.taud.service.topic;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.Words;
import org.taud.formats.table.Cells;
import org.taud.formats.vlbi.Observation;

/** The fields of a {@code vlbi/residual} message, gathered to be read as a table's row is. */
final class ResidualFields implements Cells {
    private static final int LONGEST_TEXT = 64;

    private final Map<String, String> texts = new HashMap<>();

    void clear() {
        texts.clear();
    }

    /** Returns why the field is refused, or null. A number may come in quotes, as a CSV reader leaves it. */
    @Nullable
    String take(String name, JsonToken value, JsonParser parser) throws IOException {
        if (value == JsonToken.VALUE_NULL
                || !(Observation.REQUIRED.contains(name) || name.equals(Observation.IONOSPHERE))) {
            return null;
        }
        if (!value.isScalarValue() || parser.getTextLength() > LONGEST_TEXT) {
            return name + " must be a number or a text, of at most " + LONGEST_TEXT + " characters";
        }
        return texts.put(name, parser.getText().strip()) == null ? null : name + " is given twice";
    }

    Observation observation() {
        return Observation.of(this, !text(Observation.IONOSPHERE).isEmpty());
    }

    @Override
    public String text(String name) {
        return texts.getOrDefault(name, "");
    }

    @Override
    public double number(String name, double min, double max) {
        double value = Line.parse(text(name));
        if (!(value >= min && value <= max)) {
            throw error(Double.isFinite(value) ? Words.outOfRange(name, value, min, max) : name + " must be a number");
        }
        return value;
    }

    @Override
    public BadInputException error(String message) {
        return new BadInputException(message);
    }
}
