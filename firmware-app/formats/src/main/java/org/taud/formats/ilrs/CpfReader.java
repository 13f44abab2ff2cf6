package org.taud.formats.ilrs;

import java.io.IOException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.time.Utc;

/** Reads a CPF's records, and refuses a file that is cut short or has lost a line. */
final class CpfReader {
    private static final int MAX_POSITIONS = 50_000;

    private final CpfPositions positions = new CpfPositions();
    private @Nullable Line h2;
    private double stepS;
    private OptionalDouble centreOfMassM = OptionalDouble.empty();

    private CpfReader() {}

    static Cpf read(LineReader lines) throws IOException {
        Line h1 = lines.first();
        while (h1.type().startsWith("00")) {
            h1 = lines.first();
        }
        if (!h1.type().equals("H1") || h1.size() < 2 || !h1.field(1, "CPF").equalsIgnoreCase("CPF")) {
            throw h1.error("not a CPF: expected a first line that begins H1 CPF, and found " + Words.quote(h1.text()));
        }
        var reader = new CpfReader();
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.type().equals("99")) {
                requireEnd(lines);
                return reader.finish(h1, line);
            }
            reader.readRecord(line);
        }
        throw lines.error("the file is cut short: a CPF ends with the record 99");
    }

    private void readRecord(Line line) {
        switch (line.type()) {
            case "H2" -> readH2(line);
            case "H5" ->
                centreOfMassM =
                        OptionalDouble.of(line.number(1, "the centre of mass offset", Quantity.CENTRE_OF_MASS_M));
            case "10" -> {
                if (h2 == null) {
                    throw line.error("a position comes before the header H2");
                }
                if (positions.size() == MAX_POSITIONS) {
                    throw line.error("over the limit of " + MAX_POSITIONS + " positions");
                }
                positions.add(line, stepS);
            }
            // These records give accuracy, transponder data, velocities, attitude and Earth orientation, and are
            // unused.
            case "H3", "H4", "H9", "20", "30", "40", "50", "60", "70" -> {}
            default -> {
                if (!line.type().startsWith("00")) {
                    throw line.error("a CPF has no record " + Words.quote(line.type()) + " here");
                }
            }
        }
    }

    private void readH2(Line line) {
        h2 = line;
        stepS = line.number(16, "the time between positions", 0, Utc.S_PER_DAY);
        if (line.integer(19, "the reference frame", 0, 2) != 0) {
            throw line.error("the positions are in a space-fixed frame, as for the Moon and transponders; "
                    + "taud reads Earth-fixed predictions only");
        }
    }

    private Cpf finish(Line h1, Line last) {
        if (h2 == null || positions.size() < Ephemeris.POINTS) {
            throw last.error(positions.size() + " positions: interpolation needs " + Ephemeris.POINTS);
        }
        int version = h1.integer(2, "the CPF version", 1, 2);
        Utc produced = Utc.of(h1.date(4, "the production date").mjd(), 3600.0 * h1.integer(7, "its hour", 0, 24));
        int sequence = h1.integer(8, "the sequence number", 0, 99_999);
        if (version == 2) {
            sequence = 100 * sequence + h1.integer(9, "the sub-daily sequence number", 0, 99);
        }
        Ephemeris ephemeris = positions.ephemeris();
        var header = new Cpf.Header(
                Words.printable(h1.field(version == 1 ? 9 : 10, "the target's name")),
                h2.integer(1, "the ILRS number", 0, 99_999_999),
                produced,
                sequence,
                ephemeris.start(),
                ephemeris.end(),
                centreOfMassM,
                h2.integer(21, "the centre of mass flag", 0, 1) == 1);
        return new Cpf(header, ephemeris);
    }

    private static void requireEnd(LineReader lines) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (!line.type().startsWith("00")) {
                throw line.error("more follows the record 99; keep each CPF in a file of its own");
            }
        }
    }
}
