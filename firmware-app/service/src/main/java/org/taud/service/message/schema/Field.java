package org.taud.service.message.schema;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A field of a JSON object. The field's class gives its JSON type.
 *
 * @param <T> the definition that declares it. A reader or writer of another definition does not accept the field.
 */
public sealed interface Field<T> {
    String name();

    /** A field that is read as one number. */
    sealed interface NumericField<T> extends Field<T> {}

    /** A number. NaN is written as null. */
    record NumberField<T>(String name, Digits digits) implements NumericField<T> {}

    /** A whole number. */
    record IntegerField<T>(String name) implements NumericField<T> {}

    /** True or false. */
    record BooleanField<T>(String name) implements Field<T> {}

    /** Any text. */
    record TextField<T>(String name) implements Field<T> {}

    /** A time in UTC, as ISO 8601 text. */
    record TimeField<T>(String name) implements Field<T> {}

    /** A number or a text that the sender of a request has chosen. */
    record IdField<T>(String name) implements Field<T> {}

    /** Any JSON value. */
    record JsonField<T>(String name) implements Field<T> {}

    /** An array of numbers. NaN is written as null. */
    record NumberArrayField<T>(String name, Digits digits) implements Field<T> {}

    /** An array of texts. */
    record TextArrayField<T>(String name) implements Field<T> {}

    /** An object that has a definition of its own. */
    record ObjectField<T, U>(String name, Class<U> definition) implements Field<T> {}

    /** An array of objects that share one definition. */
    record ObjectArrayField<T, U>(String name, Class<U> definition) implements Field<T> {}

    /** An object whose keys are names from the configuration, and whose values share one definition. */
    record MapField<T, U>(String name, Class<U> definition) implements Field<T> {}

    /** One of an enum's constants, as a text in lower case with hyphens: {@code MARINI_MURRAY} is "marini-murray". */
    record EnumField<T, E extends Enum<E>>(String name, Map<E, String> words) implements Field<T> {
        public EnumField(String name, Class<E> type) {
            this(name, wordsOf(type));
        }

        public String word(E constant) {
            return Objects.requireNonNull(words.get(constant));
        }

        private static <E extends Enum<E>> Map<E, String> wordsOf(Class<E> type) {
            var words = new EnumMap<E, String>(type);
            for (E constant : type.getEnumConstants()) {
                words.put(constant, constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            }
            return words;
        }
    }
}
