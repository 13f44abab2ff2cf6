package org.taud.service.message.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taud.formats.Line;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.service.message.schema.Field.BooleanField;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.IdField;
import org.taud.service.message.schema.Field.MapField;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.Field.NumericField;
import org.taud.service.message.schema.Field.ObjectField;
import org.taud.service.message.schema.Field.TextArrayField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Field.TimeField;

/**
 * A payload that has been read. Anyone may have sent it, so a field of the wrong type reads as an absent one, and
 * every text is made safe to print.
 *
 * @param <T> the definition whose fields can be read
 */
public final class Payload<T> {
    private static final int MAX_BYTES = 65_536;
    private static final int MAX_TEXT_LENGTH = 200;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(16).build())
            .build();

    private record Elements(List<String> texts) {}

    private final String json;
    private final Map<String, Object> fields;

    private Payload(String json, Map<String, Object> fields) {
        this.json = json;
        this.fields = fields;
    }

    public static <T> Payload<T> empty() {
        return new Payload<>("", Map.of());
    }

    /** Returns nothing unless the bytes hold a JSON object. */
    public static <T> Optional<Payload<T>> parse(Class<T> definition, byte[] bytes) {
        try (JsonParser parser = JSON.createParser(bytes)) {
            return bytes.length <= MAX_BYTES && parser.nextToken() == JsonToken.START_OBJECT
                    ? Optional.of(new Payload<>(new String(bytes, UTF_8), readFields(parser)))
                    : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    /** Returns the payload as it was sent. */
    public String json() {
        return Words.printable(json);
    }

    /** Returns whether the field is present and not null. */
    public boolean has(Field<? super T> field) {
        return fields.containsKey(field.name());
    }

    /** Returns NaN if the field is absent. */
    public double number(NumericField<? super T> field) {
        return fields.get(field.name()) instanceof Double number ? number : Double.NaN;
    }

    /** Returns NaN if the array or that element is absent. */
    public double number(NumberArrayField<? super T> field, long index) {
        List<String> elements = elements(field);
        return index >= 0 && index < elements.size() ? Line.parse(elements.get((int) index)) : Double.NaN;
    }

    public boolean isTrue(BooleanField<? super T> field) {
        return Boolean.parseBoolean(textOf(field));
    }

    public <E extends Enum<E>> boolean is(EnumField<? super T, E> field, E constant) {
        return textOf(field).equals(field.word(constant));
    }

    public Optional<Instant> time(TimeField<? super T> field) {
        try {
            return Optional.of(TimeText.parse(textOf(field)));
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }

    /** Returns "" if the field is absent, as do the other methods of this name. */
    public String text(TextField<? super T> field) {
        return textOf(field);
    }

    /** Returns the word as it was sent, which a later release may have added. */
    public String text(EnumField<? super T, ?> field) {
        return textOf(field);
    }

    public String text(TimeField<? super T> field) {
        return textOf(field);
    }

    /** Returns "" for an id that is a number. */
    public String text(IdField<? super T> field) {
        return textOf(field);
    }

    /** Returns the texts joined by semicolons. */
    public String text(TextArrayField<? super T> field) {
        return shortened(String.join("; ", elements(field)));
    }

    public List<String> texts(TextArrayField<? super T> field) {
        return elements(field).stream().map(Words::printable).toList();
    }

    /** Returns an empty object if the field is absent. */
    public <U> Payload<U> object(ObjectField<? super T, U> field) {
        return fields.get(field.name()) instanceof Payload<?> inner ? inner.retyped() : empty();
    }

    /** Returns the entries by their names, in the order in which they were sent. */
    public <U> Map<String, Payload<U>> entries(MapField<? super T, U> field) {
        var entries = new LinkedHashMap<String, Payload<U>>();
        if (fields.get(field.name()) instanceof Payload<?> map) {
            map.fields.forEach((name, value) -> {
                if (value instanceof Payload<?> entry) {
                    entries.put(Words.printable(name), entry.retyped());
                }
            });
        }
        return entries;
    }

    /** Returns an empty object if there is no entry of that name. */
    public <U> Payload<U> entry(MapField<? super T, U> field, String name) {
        return entries(field).getOrDefault(name, empty());
    }

    <U> Payload<U> retyped() {
        return new Payload<>(json, fields);
    }

    private String textOf(Field<?> field) {
        return fields.get(field.name()) instanceof String text ? shortened(text) : "";
    }

    private List<String> elements(Field<?> field) {
        return fields.get(field.name()) instanceof Elements array ? array.texts() : List.of();
    }

    private static String shortened(String text) {
        return Words.printable(text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)));
    }

    private static Map<String, Object> readFields(JsonParser parser) throws IOException {
        var fields = new LinkedHashMap<String, Object>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            switch (parser.nextToken()) {
                case START_OBJECT -> fields.put(name, new Payload<>("", readFields(parser)));
                case START_ARRAY -> fields.put(name, new Elements(readTexts(parser)));
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> fields.put(name, parser.getDoubleValue());
                case VALUE_NULL -> fields.remove(name);
                default -> fields.put(name, parser.getText());
            }
        }
        return fields;
    }

    private static List<String> readTexts(JsonParser parser) throws IOException {
        var texts = new ArrayList<String>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            texts.add(parser.getText());
            parser.skipChildren();
        }
        return texts;
    }
}
