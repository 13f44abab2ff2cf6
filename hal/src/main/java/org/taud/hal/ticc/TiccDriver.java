package org.taud.hal.ticc;

import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Timestamp;

/**
 * Reads a TICC in its interval, timestamp, TimeLab or debug mode. Timestamps on the two channels are paired into
 * intervals from A to B. The driver never writes, because a character sent while the TICC starts would open its menu.
 */
public final class TiccDriver extends LineDriver {
    private static final long PS_PER_S = 1_000_000_000_000L;
    private static final int MAX_DECIMALS = 12;
    private static final int DEBUG_COLUMNS = 9;

    private final Fields fields = new Fields();
    private final Timestamp parsed = new Timestamp();
    private final Timestamp start = new Timestamp();
    private final Timestamp stop = new Timestamp();
    private final Interval interval = new Interval();

    public TiccDriver(DriverSetup setup) {
        super(setup.sink());
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        fields.split(line, 0, length, ' ');
        if (fields.count() == 0 || fields.at(0, 0) == '#') {
            return null;
        }
        int label = fields.count() - 1;
        if ((fields.count() != 2 && fields.count() != DEBUG_COLUMNS) || !parseSeconds(label - 1)) {
            return "not a TICC reading";
        }
        boolean negative = fields.at(label - 1, 0) == '-';
        if (fields.is(label, "TI(A->B)")) {
            return reportInterval(negative);
        }
        if (fields.length(label) != 3 || !fields.has(label, 0, "ch") || negative) {
            return "not a TICC reading";
        }
        parsed.channel = fields.at(label, 2);
        return switch (parsed.channel) {
            case 'A' -> reportTimestamp(start, stop);
            case 'B' -> reportTimestamp(stop, start);
            case 'C' -> null; // TimeLab mode repeats the difference here
            default -> "a channel other than A and B; give them their default names";
        };
    }

    private boolean parseSeconds(int field) {
        int point = fields.indexOf(field, '.');
        int decimals = fields.length(field) - point - 1;
        parsed.seconds = fields.digits(field, fields.signLength(field), point);
        parsed.picoseconds = fields.digits(field, point + 1, fields.length(field));
        if (parsed.seconds == Fields.BAD || parsed.picoseconds == Fields.BAD || decimals > MAX_DECIMALS) {
            return false;
        }
        for (int i = decimals; i < MAX_DECIMALS; i++) {
            parsed.picoseconds *= 10;
        }
        return true;
    }

    private @Nullable String reportInterval(boolean negative) {
        if (parsed.seconds > 1) {
            return Interval.TOO_LONG;
        }
        long magnitude = parsed.seconds * PS_PER_S + parsed.picoseconds;
        interval.picoseconds = negative ? -magnitude : magnitude;
        report(interval);
        return null;
    }

    private @Nullable String reportTimestamp(Timestamp own, Timestamp other) {
        // In period mode the lines look like timestamps, and their difference would look like a valid interval.
        if (own.channel != 0 && isSamePulse(own, parsed)) {
            return "the timestamp does not advance: a doubled pulse, or the TICC is in period mode";
        }
        report(own.set(parsed));
        if (other.channel != 0 && isSamePulse(own, other)) {
            interval.picoseconds = picosecondsBetween(start, stop);
            report(interval);
        }
        return null;
    }

    private static boolean isSamePulse(Timestamp one, Timestamp other) {
        return Math.abs(one.seconds - other.seconds) <= 1 && Math.abs(picosecondsBetween(one, other)) <= PS_PER_S / 2;
    }

    private static long picosecondsBetween(Timestamp from, Timestamp to) {
        return (to.seconds - from.seconds) * PS_PER_S + to.picoseconds - from.picoseconds;
    }
}
