package org.taud.formats.vlbi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.Words;
import org.taud.models.sky.Trajectory;
import org.taud.models.vlbi.RadioSource;

/** The radio sources by name: quasars from a table or from the ICRF3 catalogue, and spacecraft from their orbits. */
public final class RadioSources {
    private static final List<String> COLUMNS = List.of("name", "ra_deg", "dec_deg");

    private final Catalogue<RadioSource> sources;

    public RadioSources(List<String> catalogues, List<Trajectory> orbits) {
        this(Catalogue.MAX_NAMES);
        catalogues.forEach(file -> read(new CatalogueFile(file)));
        orbits.stream()
                .collect(Collectors.groupingBy(
                        orbit -> orbit.name().toUpperCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, arcs) -> sources.add(name, new RadioSource.Spacecraft(arcs)));
    }

    private RadioSources(int maxNames) {
        sources = new Catalogue<>("source", maxNames);
    }

    /** Reads the quasars of one file. */
    public static RadioSources read(String catalogue, int maxNames) {
        var quasars = new RadioSources(maxNames);
        try {
            quasars.read(new CatalogueFile(catalogue));
        } catch (BadInputException e) {
            throw quasars.names().size() < maxNames ? e : new BadInputException(catalogue + ": " + e.getMessage());
        }
        return quasars;
    }

    /** The names of all sources, in upper case. */
    public Set<String> names() {
        return sources.names();
    }

    /** Finds a source. Throws {@link IllegalArgumentException} if the name is unknown or ambiguous. */
    public RadioSource find(String name) {
        List<RadioSource> found = sources.find(name);
        if (found.size() > 1) {
            throw new IllegalArgumentException(found.size() + " different sources are called " + Words.quote(name));
        }
        return found.get(0);
    }

    private void read(CatalogueFile file) {
        if (file.hasLineNearStart(RadioSources::isIcrf)) {
            file.readLines(this::readIcrf);
            return;
        }
        file.readRows(
                COLUMNS,
                COLUMNS.size(),
                row -> sources.add(
                        CatalogueFile.name(row), quasar(row.number("ra_deg", 0, 360), row.number("dec_deg", -90, 90))));
    }

    private static boolean isIcrf(Line line) {
        return line.type().equals("ICRF")
                && line.size() > 1
                && line.field(1, "").matches("J\\d{6}\\.\\d[-+]\\d{6}");
    }

    private void readIcrf(Line line) {
        if (!isIcrf(line)) {
            return;
        }
        int at = line.field(3, "the right ascension").equals("D") ? 4 : 3;
        line.field(at + 6, "the uncertainty"); // its presence shows that the declination is not truncated
        RadioSource source = quasar(
                15 * sexagesimal(line, at, "the right ascension", 23),
                sexagesimal(line, at + 3, "the declination", 90));
        sources.add(line.field(1, ""), source);
        sources.add(line.field(2, ""), source);
    }

    /** The sign is read from the text, because it would be lost in parsing -00. */
    private static double sexagesimal(Line line, int index, String name, int max) {
        double size = Math.abs(line.integer(index, name, -max, max))
                + line.integer(index + 1, name + "'s minutes", 0, 59) / 60.0
                + line.number(index + 2, name + "'s seconds", 0, 60) / 3600;
        return line.field(index, name).startsWith("-") ? -size : size;
    }

    private static RadioSource quasar(double raDeg, double decDeg) {
        return new RadioSource.Quasar(Math.toRadians(raDeg), Math.toRadians(decDeg));
    }
}
