package org.taud.formats.ilrs;

import java.util.Locale;
import java.util.regex.Pattern;
import org.taud.formats.Line;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.Air;
import org.taud.models.troposphere.Troposphere;

/** Formats the CRD records that taud writes, without line ends. */
public final class CrdRecords {
    private static final Pattern TROPOSPHERE_FIELD = Pattern.compile("^(\\s*(?:\\S+\\s+){3})\\S+");

    private CrdRecords() {}

    /** Formats a meteorological record (20). */
    public static String weather(
            Utc time, double pressureHpa, double temperatureC, double humidityPct, boolean interpolated) {
        long ms = time.nanoOfDay() / 1_000_000;
        return String.format(
                Locale.ROOT,
                "20 %d.%03d %.2f %.2f %.1f %d",
                ms / 1000,
                ms % 1000,
                pressureHpa,
                temperatureC + Air.ZERO_CELSIUS_K,
                humidityPct,
                interpolated ? 1 : 0);
    }

    /** Formats the supplement record (12) for a range record. It gives only the troposphere, and no time bias. */
    public static String supplement(int version, Line range, double troposphereM) {
        return "12 " + range.field(1, "the second") + " " + range.field(3, "the configuration's name") + " "
                + oneWayPs(troposphereM) + (version == 1 ? " -1 -1 0.0000" : " na na 0.0000 na");
    }

    /** Replaces the troposphere correction in a record 12, and keeps the rest of the line. */
    public static String withTroposphere(Line supplement, double troposphereM) {
        return TROPOSPHERE_FIELD.matcher(supplement.text()).replaceFirst("$1" + oneWayPs(troposphereM));
    }

    private static String oneWayPs(double troposphereM) {
        long tenths = Math.round(5 * Troposphere.twoWayPs(troposphereM));
        return tenths / 10 + "." + tenths % 10;
    }
}
