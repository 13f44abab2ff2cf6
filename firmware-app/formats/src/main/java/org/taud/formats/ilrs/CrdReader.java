package org.taud.formats.ilrs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;

/** Makes the first of the two reads of a CRD: it checks every record that taud uses, and finds the passes. */
final class CrdReader {
    private static final Pattern UNUSED_RECORD = Pattern.compile("H5|C[1-7]|21|30|4[0-2]|50|60|9\\d|00.*");

    private final List<CrdPass> passes = new ArrayList<>();
    private Map<String, Double> wavelengthsNm = new HashMap<>();
    private int version;
    private @Nullable Line h2;
    private @Nullable Line h3;
    private @Nullable CrdPass open;

    private CrdReader() {}

    static List<CrdPass> read(LineReader lines) throws IOException {
        var reader = new CrdReader();
        for (Line line = lines.first(); line != null; line = lines.next()) {
            reader.readRecord(line);
        }
        if (reader.open != null) {
            throw lines.error("the file is cut short: a pass ends with the record H8");
        }
        if (reader.passes.isEmpty()) {
            throw lines.error("the file holds no pass");
        }
        return List.copyOf(reader.passes);
    }

    private void readRecord(Line line) {
        String type = line.type();
        if (version == 0 && !type.equals("H1") && !type.startsWith("00")) {
            throw notCrd(line);
        }
        switch (type) {
            case "H1" -> begin(betweenPasses(line));
            case "H2" -> h2 = betweenPasses(line);
            case "H3" -> h3 = betweenPasses(line);
            case "H4" -> openPass(betweenPasses(line));
            case "H9" -> betweenPasses(line);
            case "C0" -> wavelengthsNm.put(line.field(3, "the configuration's name"), line.number(2, "the wavelength"));
            case "10", "11", "12", "20" -> passOf(line).readRecord(line);
            case "H8" -> {
                passes.add(passOf(line));
                wavelengthsNm = new HashMap<>(wavelengthsNm);
                open = null;
            }
            default -> {
                if (!UNUSED_RECORD.matcher(type).matches()) {
                    throw line.error("a CRD has no record " + Words.quote(type));
                }
            }
        }
    }

    private void begin(Line h1) {
        if (h1.size() < 2 || !h1.field(1, "CRD").equalsIgnoreCase("CRD")) {
            throw notCrd(h1);
        }
        version = (int) h1.number(2, "the CRD version", 1, 2.99);
        wavelengthsNm = new HashMap<>();
        h2 = null;
        h3 = null;
    }

    private void openPass(Line h4) {
        if (h2 == null || h3 == null) {
            throw h4.error("the headers H2 and H3 must come before H4");
        }
        open = new CrdPass(version, h2, h3, h4, wavelengthsNm);
    }

    private Line betweenPasses(Line line) {
        if (open != null) {
            throw line.error("the pass that begins on line " + open.h4().lineNumber() + " has not ended with H8");
        }
        return line;
    }

    private CrdPass passOf(Line line) {
        if (open == null) {
            throw line.error("the record " + line.type() + " is outside a pass, which begins with H4");
        }
        return open;
    }

    private static BadInputException notCrd(Line line) {
        return line.error("not a CRD: expected a line that begins H1 CRD, and found " + Words.quote(line.text()));
    }
}
