package org.taud.formats.testing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jastronomy.jsofa.JSOFA;
import org.jastronomy.jsofa.JSOFAException;

/** Made-up text in the layout of leap-seconds.list. */
public final class MadeLeapSeconds {
    private MadeLeapSeconds() {}

    /** The leap seconds that SOFA knows, in a list that expires on that date. The last is on line 30. */
    public static String list(String expiry) {
        var text = new StringBuilder("# A made-up list\n#@\t" + secondsSince1900(expiry) + "\n");
        int last = 0;
        for (var month = LocalDate.of(1972, 1, 1); month.getYear() < 2018; month = month.plusMonths(6)) {
            if (taiMinusUtcS(month) != last) {
                last = taiMinusUtcS(month);
                text.append(line(month.toString(), last));
            }
        }
        return text.toString();
    }

    public static String line(String date, int taiMinusUtcS) {
        return secondsSince1900(date) + "\t" + taiMinusUtcS + "\t# " + date + "\n";
    }

    private static long secondsSince1900(String date) {
        return 86_400 * ChronoUnit.DAYS.between(LocalDate.of(1900, 1, 1), LocalDate.parse(date));
    }

    private static int taiMinusUtcS(LocalDate month) {
        try {
            return (int) JSOFA.jauDat(month.getYear(), month.getMonthValue(), 1, 0);
        } catch (JSOFAException e) {
            throw new IllegalStateException(e);
        }
    }
}
