package org.taud.formats.vlbi;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of input file for a radio telescope's delays. The kind is detected from the content. */
public enum RadioFile {
    ORBIT,
    EOP,
    SOURCES;

    /** Matches the start of a row of finals2000A: the date, the MJD, and whether the pole is measured or predicted. */
    private static final Pattern FINALS = Pattern.compile("[ \\d]{6} \\d{5}\\.00 [IP] .*");

    private static final Pattern SOURCE_LIST = Pattern.compile("(?i)^ICRF\\s|(?<![a-z])(ra|dec)(?![a-z])");

    /** Detects the kind of a file. The result is empty if it is none of these. */
    public static Optional<RadioFile> kindOf(String name) {
        var file = new CatalogueFile(name);
        if (name.matches("(?i).*\\.oem(\\.gz)?")
                || file.hasLineNearStart(
                        line -> line.text().toUpperCase(Locale.ROOT).contains("CCSDS_OEM_VERS"))) {
            return Optional.of(ORBIT);
        }
        if (file.hasLineNearStart(
                line -> FINALS.matcher(line.text().replace('\u00a0', ' ')).matches())) {
            return Optional.of(EOP);
        }
        return Optional.of(SOURCES)
                .filter(kind -> file.hasLineNearStart(
                        line -> SOURCE_LIST.matcher(line.text()).find()));
    }
}
