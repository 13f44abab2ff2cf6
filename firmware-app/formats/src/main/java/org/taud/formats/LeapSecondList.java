package org.taud.formats;

import java.io.File;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.taud.models.time.Gregorian;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/** Reads the system's leap-seconds.list, which tzdata keeps up to date. Without it, the built-in leap seconds apply. */
public final class LeapSecondList {
    private static final String VARIABLE = "TAUD_LEAP_SECONDS";
    private static final String DEFAULT_FILE = "/usr/share/zoneinfo/leap-seconds.list";

    /** The times in the list are seconds since 1900. */
    private static final int NTP_EPOCH_MJD = 15_020;

    private static final int MAX_STEPS = 1000;

    private final String file = Objects.requireNonNullElse(System.getenv(VARIABLE), DEFAULT_FILE);
    private long readVersion = -1;

    /** Loads the list into {@link LeapSeconds} if the file has changed. An invalid file is reported and not used. */
    public void refresh(Consumer<String> report) {
        long version = new File(file).lastModified();
        if (version == readVersion || (version == 0 && file.equals(DEFAULT_FILE))) {
            return;
        }
        readVersion = version;
        try {
            LineReader.read(file, LeapSecondList::load);
        } catch (BadInputException e) {
            report.accept(e.getMessage() + "; this list of leap seconds is not used");
        }
    }

    /** A warning if the list has expired on this day, so that a leap second may be missing. */
    public static Optional<String> expiryOn(int mjd) {
        int untilMjd = LeapSeconds.knownUntilMjd();
        return mjd < untilMjd
                ? Optional.empty()
                : Optional.of(
                        "the list of leap seconds expired on " + LocalDate.ofEpochDay(untilMjd - Utc.UNIX_EPOCH_MJD)
                                + "; update the package tzdata, or name a newer list in " + VARIABLE);
    }

    private static List<LeapSeconds.Step> load(LineReader lines) throws IOException {
        var steps = new ArrayList<LeapSeconds.Step>();
        int untilMjd = 0;
        for (Line line = lines.first(); line != null; line = lines.next()) {
            if (line.type().equals("#@")) {
                untilMjd = mjd(line, 1);
            } else if (!line.type().startsWith("#")) {
                steps.add(step(line, steps));
            }
        }
        if (untilMjd == 0) {
            throw lines.error("there is no line #@ with the date of expiry");
        }
        try {
            LeapSeconds.update(steps, untilMjd);
            return steps;
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }

    private static LeapSeconds.Step step(Line line, List<LeapSeconds.Step> earlier) {
        var step = new LeapSeconds.Step(mjd(line, 0), line.integer(1, "TAI-UTC", 0, MAX_STEPS));
        if (earlier.size() == MAX_STEPS) {
            throw line.error("over the limit of " + MAX_STEPS + " leap seconds");
        }
        if (Gregorian.dayOfMonth(step.mjd() - Utc.UNIX_EPOCH_MJD) != 1) {
            throw line.error("expected the first day of a month");
        }
        if (!earlier.isEmpty()) {
            LeapSeconds.Step last = earlier.get(earlier.size() - 1);
            if (step.mjd() <= last.mjd() || Math.abs(step.taiMinusUtcS() - last.taiMinusUtcS()) != 1) {
                throw line.error("expected a later date than on the line before, and a change of one second");
            }
        }
        return step;
    }

    private static int mjd(Line line, int index) {
        return NTP_EPOCH_MJD + (int) (line.number(index, "the time since 1900", 2e9, 1e10) / Utc.S_PER_DAY);
    }
}
