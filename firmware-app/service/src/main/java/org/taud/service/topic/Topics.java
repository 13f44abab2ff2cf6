package org.taud.service.topic;

import java.util.regex.Pattern;

/** The names of one station's topics. */
public record Topics(String station) {
    public static final String ROOT = "taud";

    public static final String NAME_RULE = "expected up to 64 letters and digits, with _ . or - between";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}_.-]{0,63}");

    /** A name becomes a level of a topic, where / + # and $ would have meanings of their own. */
    public static boolean isName(String name) {
        return NAME.matcher(name).matches() && name.chars().noneMatch(c -> Character.isSurrogate((char) c));
    }

    public String of(String name) {
        return ROOT + "/" + station + "/" + name;
    }

    public String ofTelescope(String telescope, String name) {
        return of("telescope/" + telescope + "/" + name);
    }
}
