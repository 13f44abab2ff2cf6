package org.taud.service.message.schema;

import org.taud.formats.Words;
import org.taud.formats.json.JsonWriter;

/**
 * How a number is written. Zeros at the end of a fraction are always left out.
 *
 * @param decimals the most digits after the point, in fixed notation
 */
public record Digits(Notation notation, int decimals) {
    /** Twelve significant digits, with an exponent. */
    public static final Digits SCIENTIFIC = new Digits(Notation.SCIENTIFIC, 0);

    /** Fifteen significant digits, which keep a femtosecond in a VLBI delay. Only arrays can have them. */
    public static final Digits PRECISE = new Digits(Notation.PRECISE, 0);

    /** As many digits as the value needs. Writing them allocates, and arrays cannot have them. */
    public static final Digits SHORTEST = new Digits(Notation.SHORTEST, 0);

    /** The ways to write a number. */
    public enum Notation {
        FIXED,
        SCIENTIFIC,
        PRECISE,
        SHORTEST
    }

    public static Digits decimals(int decimals) {
        return new Digits(Notation.FIXED, decimals);
    }

    void write(JsonWriter json, String name, double value) {
        switch (notation) {
            case FIXED -> json.decimal(name, value, decimals);
            case SCIENTIFIC -> json.scientific(name, value);
            case SHORTEST -> json.literal(name, Double.isFinite(value) ? Words.number(value) : "null");
            case PRECISE -> throw new IllegalArgumentException(name + " is not an array");
        }
    }

    void writeElement(JsonWriter json, double value) {
        switch (notation) {
            case FIXED -> json.element(value, decimals);
            case SCIENTIFIC -> json.scientificElement(value);
            case PRECISE -> json.preciseElement(value);
            case SHORTEST -> throw new IllegalArgumentException("an array needs a fixed number of digits");
        }
    }
}
