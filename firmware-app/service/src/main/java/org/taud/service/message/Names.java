package org.taud.service.message;

import java.util.regex.Pattern;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;

/** The rule for the names of stations, telescopes, instruments and housekeeping values. */
public final class Names {
    public static final int MAX_LENGTH = 64;
    public static final String RULE = "expected up to " + MAX_LENGTH + " letters and digits, with _ . or - between";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}_.-]*");

    private Names() {}

    /** A name becomes a level of a topic, where / + # and $ would have meanings of their own. */
    public static boolean isValid(String name) {
        return name.length() <= MAX_LENGTH
                && NAME.matcher(name).matches()
                && name.chars().noneMatch(c -> Character.isSurrogate((char) c));
    }

    /** Throws {@link BadInputException} for a name that is not valid. */
    public static void require(String name) {
        if (!isValid(name)) {
            throw new BadInputException(refusal(name));
        }
    }

    static String refusal(String name) {
        return Words.quote(name) + " is not a name: " + RULE;
    }
}
