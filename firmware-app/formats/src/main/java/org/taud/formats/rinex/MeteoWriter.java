package org.taud.formats.rinex;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.taud.models.geodesy.Site;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/**
 * Writes a RINEX 3.05 meteorological file. Its epochs are whole seconds of GPS time, and its values have one decimal.
 */
public final class MeteoWriter {
    private static final List<String> TYPES = List.of("PR", "TD", "HR");
    private static final DateTimeFormatter CREATED =
            DateTimeFormatter.ofPattern("uuuuMMdd HHmmss 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter EPOCH =
            DateTimeFormatter.ofPattern(" uuuu MM dd HH mm ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Writer out;
    private long lastGpsS = Long.MIN_VALUE;

    /** Writes the header. The pressures that are written later must be those at {@code site}. */
    public MeteoWriter(Writer out, String program, Instant now, String marker, String sensorModel, Site site)
            throws IOException {
        this.out = out;
        header("     3.05           METEOROLOGICAL DATA", "RINEX VERSION / TYPE");
        header(padded(program, 40) + CREATED.format(now), "PGM / RUN BY / DATE");
        header(marker, "MARKER NAME");
        header("     3    " + String.join("    ", TYPES), "# / TYPES OF OBSERV");
        for (String type : TYPES) {
            header(padded(sensorModel, 20) + " ".repeat(26) + "    0.0    " + type, "SENSOR MOD/TYPE/ACC");
        }
        header(
                String.format(
                        Locale.ROOT, "%14.4f%14.4f%14.4f%14.4f PR", site.xM(), site.yM(), site.zM(), site.heightM()),
                "SENSOR POS XYZ/H");
        header("", "END OF HEADER");
    }

    /** Writes a reading, unless it is in the same second as the last one or earlier. An unknown value stays blank. */
    public void write(long unixMs, double pressureHpa, double temperatureC, double humidityPct) throws IOException {
        long gpsS = Math.floorDiv(unixMs, 1000) + LeapSeconds.gpsMinusUtcS(Utc.mjdOf(unixMs));
        if (gpsS > lastGpsS) {
            lastGpsS = gpsS;
            out.write(EPOCH.format(Instant.ofEpochSecond(gpsS))
                    + value(pressureHpa)
                    + value(temperatureC)
                    + value(humidityPct)
                    + "\n");
        }
    }

    private void header(String content, String label) throws IOException {
        out.write(padded(content, 60) + label + "\n");
    }

    private static String value(double value) {
        return Double.isNaN(value) ? " ".repeat(7) : String.format(Locale.ROOT, "%7.1f", value);
    }

    /** Pads or cuts text to a width. Other characters than ASCII are replaced, because readers count bytes. */
    private static String padded(String text, int width) {
        return (text.replaceAll("[^ -~]", "?") + " ".repeat(width)).substring(0, width);
    }
}
