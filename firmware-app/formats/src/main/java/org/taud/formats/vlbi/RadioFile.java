package org.taud.formats.vlbi;

import java.util.regex.Pattern;

/** The files that a radio telescope's delays are made from, told apart by their content. */
public enum RadioFile {
    ORBIT,
    EOP,
    SOURCES;

    /** The date, the MJD, and whether the pole is measured or predicted. */
    private static final Pattern FINALS = Pattern.compile("[ \\d]{6} \\d{5}\\.00 [IP] .*");

    /** What is neither of the first two is taken for a list of sources, whose reader then says what it expected. */
    public static RadioFile kindOf(String name) {
        var file = new CatalogueFile(name);
        if (name.matches("(?i).*\\.oem(\\.gz)?")
                || file.hasNearItsTop(line -> line.text().contains("CCSDS_OEM_VERS"))) {
            return ORBIT;
        }
        return file.hasNearItsTop(line ->
                        FINALS.matcher(line.text().replace('\u00a0', ' ')).matches())
                ? EOP
                : SOURCES;
    }
}
