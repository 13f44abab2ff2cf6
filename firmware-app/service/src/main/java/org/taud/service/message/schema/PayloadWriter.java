package org.taud.service.message.schema;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.models.time.Utc;
import org.taud.service.message.schema.Field.BooleanField;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.IdField;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Field.JsonField;
import org.taud.service.message.schema.Field.MapField;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.ObjectArrayField;
import org.taud.service.message.schema.Field.ObjectField;
import org.taud.service.message.schema.Field.TextArrayField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Field.TimeField;

/**
 * Writes the fields of one definition as JSON, in the order of the calls. It allocates only to grow its buffer.
 *
 * <p>The writer of a nested object is this same writer under another type. Call {@link #end} on it before you write
 * the next field of the outer object.
 *
 * @param <T> the definition of the object that is open
 */
public final class PayloadWriter<T> {
    private static final int DEFAULT_CAPACITY = 1024;

    private final JsonWriter json;

    /** Adds fields to the object that is open in {@code json}. */
    public PayloadWriter(JsonWriter json) {
        this.json = json;
    }

    /** Opens a payload in a new buffer. */
    public static <T> PayloadWriter<T> of(Class<T> definition) {
        return new PayloadWriter<T>(new JsonWriter(DEFAULT_CAPACITY)).begin(definition);
    }

    /** Empties the buffer and opens a payload, which may have another definition than the last one. */
    public <U> PayloadWriter<U> begin(Class<U> definition) {
        json.begin();
        return retyped();
    }

    public PayloadWriter<T> put(NumberField<? super T> field, double value) {
        field.digits().write(json, field.name(), value);
        return this;
    }

    public PayloadWriter<T> put(IntegerField<? super T> field, long value) {
        json.integer(field.name(), value);
        return this;
    }

    public PayloadWriter<T> put(BooleanField<? super T> field, boolean value) {
        json.flag(field.name(), value);
        return this;
    }

    public PayloadWriter<T> put(TextField<? super T> field, @Nullable CharSequence text) {
        json.text(field.name(), text);
        return this;
    }

    public <E extends Enum<E>> PayloadWriter<T> put(EnumField<? super T, E> field, @Nullable E constant) {
        json.text(field.name(), constant == null ? null : field.word(constant));
        return this;
    }

    public PayloadWriter<T> put(TimeField<? super T> field, long unixMs) {
        json.time(field.name(), unixMs);
        return this;
    }

    /** From 86 400 000 ms on, the time is in a leap second. */
    public PayloadWriter<T> put(TimeField<? super T> field, long epochDay, long msOfDay) {
        json.time(field.name(), epochDay, msOfDay);
        return this;
    }

    /** Keeps every digit of the time, and allocates. */
    public PayloadWriter<T> put(TimeField<? super T> field, Utc time) {
        json.text(field.name(), time.toString());
        return this;
    }

    public PayloadWriter<T> put(IdField<? super T> field, CharSequence text) {
        json.text(field.name(), text);
        return this;
    }

    /** Writes the first {@code count} values. */
    public PayloadWriter<T> put(NumberArrayField<? super T> field, double[] values, int count) {
        json.beginArray(field.name());
        for (int i = 0; i < count; i++) {
            field.digits().writeElement(json, values[i]);
        }
        json.endArray();
        return this;
    }

    public PayloadWriter<T> put(TextArrayField<? super T> field, List<String> texts) {
        json.beginArray(field.name());
        for (int i = 0; i < texts.size(); i++) {
            json.element(texts.get(i));
        }
        json.endArray();
        return this;
    }

    /** Writes one object for each item. It allocates, so it is not for the station loop. */
    public <U, V> PayloadWriter<T> put(
            ObjectArrayField<? super T, U> field, Iterable<V> items, BiConsumer<PayloadWriter<U>, V> writeItem) {
        json.beginArray(field.name());
        for (V item : items) {
            json.beginObject();
            writeItem.accept(retyped(), item);
            json.end();
        }
        json.endArray();
        return this;
    }

    public PayloadWriter<T> putNull(Field<? super T> field) {
        json.unknown(field.name());
        return this;
    }

    /** Writes a number as it is spelled, so that an answer repeats its request exactly. */
    public PayloadWriter<T> putLiteral(NumberField<? super T> field, CharSequence number) {
        json.literal(field.name(), number);
        return this;
    }

    public PayloadWriter<T> putLiteral(IdField<? super T> field, CharSequence number) {
        json.literal(field.name(), number);
        return this;
    }

    public PayloadWriter<T> putLiteral(JsonField<? super T> field, CharSequence value) {
        json.literal(field.name(), value);
        return this;
    }

    /** Writes a count of the field's last decimal exactly, for values with more digits than a double has. */
    public PayloadWriter<T> putScaled(NumberField<? super T> field, long units) {
        json.scaled(field.name(), units, field.digits().decimals());
        return this;
    }

    public <U> PayloadWriter<U> beginObject(ObjectField<? super T, U> field) {
        json.beginObject(field.name());
        return retyped();
    }

    /** Opens a map, whose entries are then opened with {@link #beginEntry}. */
    public <U> PayloadWriter<Entries<U>> beginMap(MapField<? super T, U> field) {
        json.beginObject(field.name());
        return retyped();
    }

    public static <U> PayloadWriter<U> beginEntry(PayloadWriter<Entries<U>> map, String name) {
        map.json.beginObject(name);
        return map.retyped();
    }

    /** Closes the object or map that is open. */
    public void end() {
        json.end();
    }

    /** Closes the payload, and returns it. */
    public String finish() {
        return json.end().toString();
    }

    /** Returns the buffer that it writes into. */
    public JsonWriter json() {
        return json;
    }

    @SuppressWarnings("unchecked") // the writer holds no value of its type parameter
    private <U> PayloadWriter<U> retyped() {
        return (PayloadWriter<U>) this;
    }

    /** The type of an open map, which has no fields but entries of the definition {@code U}. */
    public interface Entries<U> {}
}
