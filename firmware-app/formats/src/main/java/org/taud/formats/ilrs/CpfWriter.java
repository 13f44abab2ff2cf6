package org.taud.formats.ilrs;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.taud.models.time.Utc;

/** Writes a version 2 CPF for a passive satellite, with no leap second in it. */
public final class CpfWriter {
    private CpfWriter() {}

    /**
     * Returns the text of the file. {@code xyzM} holds x, y and z for each time in turn, in equal steps from the
     * header's start to its end.
     */
    public static String write(Cpf.Header header, double[] xyzM) {
        int count = xyzM.length / 3;
        long stepS = Math.round(header.end().secondsSince(header.start()) / (count - 1));
        var text = new StringBuilder();
        text.append(String.format(
                Locale.ROOT,
                "H1 CPF 2 TAU %s %d %d %s\nH2 %d 0 0 %s %s %d 1 1 0 0 %d 1\n",
                fields(header.produced(), "u M d H"),
                header.sequence() / 100,
                header.sequence() % 100,
                header.target(),
                header.ilrsId(),
                fields(header.start(), "u M d H m s"),
                fields(header.end(), "u M d H m s"),
                stepS,
                header.followsReflectors() ? 1 : 0));
        header.centreOfMassM().ifPresent(metres -> text.append(String.format(Locale.ROOT, "H5 %.4f\n", metres)));
        text.append("H9\n");
        for (int i = 0; i < count; i++) {
            Utc time = header.start().plusNanos(i * stepS * 1_000_000_000);
            text.append(String.format(
                    Locale.ROOT,
                    "10 0 %d %13.6f 0 %17.3f %17.3f %17.3f\n",
                    time.mjd(),
                    time.secondOfDay(),
                    xyzM[3 * i],
                    xyzM[3 * i + 1],
                    xyzM[3 * i + 2]));
        }
        return text.append("99\n").toString();
    }

    private static String fields(Utc time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .format(Instant.ofEpochMilli(time.unixMs()).atOffset(ZoneOffset.UTC));
    }
}
