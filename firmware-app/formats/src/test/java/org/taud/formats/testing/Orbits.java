package org.taud.formats.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.MadeOrbit;
import org.taud.testing.RealData;

/** SP3 files: made-up ones, and the real ones. */
public final class Orbits {
    /** The label of a made-up file's first epoch. */
    public static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 0, 0);

    public static final String GRACE_2021 = "grace-c-2021-07-17";
    public static final String GRACE_2024 = "grace-c-2024-01-01-with-clock";

    private static final double UNKNOWN_CLOCK_US = 999_999.999_999;

    private Orbits() {}

    /** The low orbit at steps of 30 s, without a clock. */
    public static String low(int spanS) {
        return sp3(MadeOrbit.LOW, 30, spanS, timeS -> Double.NaN);
    }

    /**
     * Version c in GPS time, with the one satellite L64 and its velocities. The header has three lines, and so has each
     * epoch. The clock is a function of the seconds from the start, and NaN is unknown.
     */
    public static String sp3(MadeOrbit orbit, int stepS, int spanS, DoubleUnaryOperator clockS) {
        var text = new StringBuilder("#cV2027  3  1  0  0  0.00000000\n+    1   L64  0  0\n%c L  cc GPS ccc\n");
        for (int timeS = 0; timeS <= spanS; timeS += stepS) {
            double[] state = orbit.earthFixed(timeS);
            double clockUs = 1e6 * clockS.applyAsDouble(timeS);
            text.append(epoch(START.plusSeconds(timeS)))
                    .append(record("PL64", state, 0, 1e-3, Double.isNaN(clockUs) ? UNKNOWN_CLOCK_US : clockUs))
                    .append(record("VL64", state, 3, 10, UNKNOWN_CLOCK_US));
        }
        return text.append("EOF\n").toString();
    }

    public static String epoch(LocalDateTime label) {
        return "*  %d %2d %2d %2d %2d %2d.00000000\n"
                .formatted(
                        label.getYear(),
                        label.getMonthValue(),
                        label.getDayOfMonth(),
                        label.getHour(),
                        label.getMinute(),
                        label.getSecond());
    }

    private static String record(String name, double[] state, int first, double scale, double clock) {
        return String.format(
                Locale.ROOT,
                "%s%14.6f%14.6f%14.6f%14.6f\n",
                name,
                scale * state[first],
                scale * state[first + 1],
                scale * state[first + 2],
                clock);
    }

    public static String withoutVelocities(String sp3) {
        return sp3.replaceAll("(?m)^V.*\n", "");
    }

    /** Makes the positions of some epochs unknown. The file's first epoch is number 0. */
    public static String withHole(String sp3, int firstEpoch, int epochs) {
        int[] next = {0};
        return Pattern.compile("(?m)^PL64.{42}").matcher(sp3).replaceAll(line -> {
            int epoch = next[0]++;
            return epoch >= firstEpoch && epoch < firstEpoch + epochs ? "PL64" + "      0.000000".repeat(3) : "$0";
        });
    }

    public static Path real(String name) {
        return RealData.file("clock/orbits/" + name + ".sp3.gz");
    }

    public static String realText(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(real(name)))) {
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }

    /** The rates and offsets along a real orbit, as computed elsewhere. */
    public static List<Map<String, String>> vectors(String name) throws IOException {
        return Csv.read(Checkout.vectors("clock/" + name + ".csv"));
    }
}
