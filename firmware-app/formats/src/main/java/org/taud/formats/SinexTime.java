package org.taud.formats;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.models.time.Gregorian;
import org.taud.models.time.Utc;

/** Parses times in the form year:day:second, which SINEX and reference frame solutions use. */
public final class SinexTime {
    private static final Pattern TIME = Pattern.compile("(\\d\\d|\\d{4}):(\\d{3}):(\\d{5})");

    private SinexTime() {}

    /** The time in this field as a modified Julian day. It is empty for 00:000:00000, which means an open end. */
    public static OptionalDouble mjd(Line line, int index) {
        String text = line.field(index, "a time");
        Matcher parts = TIME.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 366) {
            throw line.error(Words.quote(text) + ": expected a time such as 10:001:00000");
        }
        int year = Integer.parseInt(parts.group(1));
        int day = Integer.parseInt(parts.group(2));
        if (year == 0 && day == 0) {
            return OptionalDouble.empty();
        }
        if (year < 100) {
            year += year <= 50 ? 2000 : 1900;
        }
        double newYearMjd = (double) Gregorian.epochDay(year, 1, 1) + Utc.UNIX_EPOCH_MJD;
        return OptionalDouble.of(newYearMjd + day - 1 + Double.parseDouble(parts.group(3)) / Utc.S_PER_DAY);
    }
}
