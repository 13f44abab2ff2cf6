package org.taud.service.config;

import java.net.URI;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.taud.formats.Words;

/**
 * The settings with which {@code taud pmf --download} fetches forecasts. The service itself never downloads.
 *
 * @param url a template with the placeholders of {@link #FIELDS}
 * @param hours how far ahead of the present to download
 * @param pauseS the pause between two requests
 * @param timeoutS the timeout for connecting, and for any silence of the server
 */
public record Forecast(String url, int hours, int stepHours, double pauseS, double timeoutS, int retries) {
    /** NOAA's GRIB filter for the GFS. Its paths have changed in the past, and may change again. */
    public static final String NOMADS =
            "https://nomads.ncep.noaa.gov/cgi-bin/filter_gfs_0p25.pl?dir=%2Fgfs.{date}%2F{run}%2Fatmos"
                    + "&file=gfs.t{run}z.pgrb2.0p25.f{step}&var_HGT=on&var_TMP=on&var_RH=on&all_lev=on"
                    + "&subregion=&toplat={north}&leftlon={west}&rightlon={east}&bottomlat={south}";

    private static final List<String> FIELDS =
            List.of("{date}", "{run}", "{step}", "{north}", "{south}", "{west}", "{east}");

    /** NOAA asks for this pause between requests, and blocks clients that are much faster. */
    private static final double NOMADS_PAUSE_S = 10;

    /** The edges of a region, in degrees. */
    public record Box(double north, double south, double west, double east) {}

    static Forecast read(Optional<Section> section) {
        section.ifPresent(keys -> keys.allow("url", "hours", "step_hours", "pause_s", "timeout_s", "retries"));
        String url =
                section.flatMap(keys -> keys.parsed("url", Forecast::checked)).orElse(NOMADS);
        double minPauseS = url.toLowerCase(Locale.ROOT).contains("//nomads.ncep.noaa.gov") ? NOMADS_PAUSE_S : 0;
        return new Forecast(
                url,
                section.flatMap(keys -> keys.integer("hours", 1, 96)).orElse(36),
                section.flatMap(keys -> keys.integer("step_hours", 1, 6)).orElse(3),
                section.flatMap(keys -> keys.number("pause_s", minPauseS, 600)).orElse(NOMADS_PAUSE_S),
                section.flatMap(keys -> keys.number("timeout_s", 0.1, 600)).orElse(60.0),
                section.flatMap(keys -> keys.integer("retries", 0, 5)).orElse(2));
    }

    /** The URL of one forecast step of one run. */
    public URI address(Instant run, int hoursIn, Box box) {
        return address(url, run, hoursIn, box);
    }

    private static URI address(String template, Instant run, int hoursIn, Box box) {
        var start = LocalDateTime.ofInstant(run, ZoneOffset.UTC);
        List<String> values = List.of(
                String.format(Locale.ROOT, "%tY%<tm%<td", start),
                String.format(Locale.ROOT, "%tH", start),
                String.format(Locale.ROOT, "%03d", hoursIn),
                Words.number(box.north),
                Words.number(box.south),
                Words.number(box.west),
                Words.number(box.east));
        String text = template;
        for (int i = 0; i < FIELDS.size(); i++) {
            text = text.replace(FIELDS.get(i), values.get(i));
        }
        return URI.create(text);
    }

    private static String checked(String template) {
        String expected =
                "expected an http:// or https:// address with {step} in it; it may also have {date}, {run}, {north}, {south}, {west} and {east}";
        try {
            URI sample = address(template, Instant.EPOCH, 0, new Box(0, 0, 0, 0));
            if (template.matches("(?i)https?://.*")
                    && template.contains("{step}")
                    && sample.getHost() != null
                    && sample.getPort() <= 65_535) {
                return template;
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(expected, e);
        }
        throw new IllegalArgumentException(expected);
    }
}
