package org.taud.formats.vlbi;

import java.io.IOException;
import java.util.ArrayList;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.sky.EopTable;
import org.taud.models.time.LeapSeconds;

/** Reads the IERS's finals2000A: the values of Bulletin A, measured and predicted, in fixed columns. */
public final class Finals {
    static final double RAD_PER_ARCSEC = Math.toRadians(1 / 3600.0);
    private static final int MAX_DAYS = 100_000;
    private static final int VALUES_END_COLUMN = 68;

    /**
     * The offsets from IAU 2000A stay below this limit. The file for IAU 1980 has the same columns, with up to 120 mas.
     */
    private static final double MAX_POLE_OFFSET_MAS = 25;

    /** The limit on the daily change of UT1. A day has never been more than 5 ms too long. */
    private static final double MAX_UT1_CHANGE_S = 0.01;

    private Finals() {}

    public static EopTable read(String file) {
        return LineReader.read(file, Finals::parse);
    }

    private static EopTable parse(LineReader lines) throws IOException {
        var days = new ArrayList<EopTable.Eop>();
        int firstMjd = 0;
        for (Line line = lines.first(); line != null; line = lines.next()) {
            if (line.type().startsWith("#")) {
                continue;
            }
            int mjd = (int) number(line, 8, 15, "the MJD", 99_999);
            if (cell(line, 16, VALUES_END_COLUMN).isEmpty()) {
                continue; // the file ends with dates that have no prediction yet
            }
            firstMjd = days.isEmpty() ? mjd : firstMjd;
            if (mjd != firstMjd + days.size() || days.size() == MAX_DAYS) {
                throw line.error("the MJD is " + mjd + ": expected " + (firstMjd + days.size()) + ", the next day");
            }
            EopTable.Eop eop = eop(line, mjd);
            if (!days.isEmpty()
                    && Math.abs(eop.ut1MinusTaiS() - days.get(days.size() - 1).ut1MinusTaiS()) > MAX_UT1_CHANGE_S) {
                throw line.error("UT1-TAI jumps: the row is damaged, or the file and taud differ about a leap second");
            }
            days.add(eop);
        }
        if (days.size() < 2) {
            throw lines.error("at least two days with values are needed");
        }
        return new EopTable(firstMjd, days);
    }

    private static EopTable.Eop eop(Line line, int mjd) {
        return new EopTable.Eop(
                RAD_PER_ARCSEC * number(line, 19, 27, "x of the pole", 1),
                RAD_PER_ARCSEC * number(line, 38, 46, "y of the pole", 1),
                number(line, 59, VALUES_END_COLUMN, "UT1-UTC", 1) - LeapSeconds.taiMinusUtcS(mjd),
                poleOffsetRad(line, 98, "dX"),
                poleOffsetRad(line, 117, "dY"),
                cell(line, 69, 78).isEmpty() ? 0 : number(line, 69, 78, "the error of UT1-UTC", 1));
    }

    /** The celestial pole offsets are predicted for three months only. A missing one counts as 0. */
    private static double poleOffsetRad(Line line, int from, String name) {
        return cell(line, from, from + 8).isEmpty()
                ? 0
                : RAD_PER_ARCSEC / 1000 * number(line, from, from + 8, name, MAX_POLE_OFFSET_MAS);
    }

    private static double number(Line line, int from, int to, String name, double max) {
        String text = cell(line, from, to);
        double value = Line.parse(text);
        if (line.text().length() < to) {
            throw line.error("the line is cut short, or this is not finals2000A: " + name + " is missing");
        }
        if (!(Math.abs(value) <= max)
                || text.indexOf('.') < 0
                || !cell(line, to, to).matches("\\d")) {
            throw line.error(name + " in columns " + from + " to " + to + " is " + Words.quote(text)
                    + ": expected a number up to " + Words.number(max) + ", as in the IERS's finals2000A");
        }
        return value;
    }

    /** The text in these columns, which count from 1 and include both ends. */
    private static String cell(Line line, int from, int to) {
        int length = line.text().length();
        return line.text()
                .substring(Math.min(from - 1, length), Math.min(to, length))
                .replace('\u00a0', ' ')
                .strip();
    }
}
