package org.taud.hal.hp5313x;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.reading.Frequency;
import org.taud.hal.reading.Interval;

/**
 * Reads the lines that a 53131A or 53132A prints, such as {@code 0.104,3 us}, in which commas group the digits. It also
 * reads the numbers without a unit that come through a GPIB adapter. The counter's serial port is output only, so the
 * driver sends nothing.
 */
public final class HpCounterDriver extends LineDriver {
    private record Unit(String name, boolean isTime, int exponent) {}

    private static final List<Unit> UNITS = List.of(
            new Unit("s", true, 0),
            new Unit("ms", true, -3),
            new Unit("us", true, -6),
            new Unit("ns", true, -9),
            new Unit("Hz", false, 0),
            new Unit("kHz", false, 3),
            new Unit("MHz", false, 6),
            new Unit("GHz", false, 9));

    /** A number without a unit is a frequency from this value up. No interval between 1PPS pulses is this long. */
    private static final double MIN_UNITLESS_HZ = 1000;

    private static final int GROUP = 3;
    private static final String NOT_A_READING = "not a counter's reading";

    private final char point;
    private final char grouping;
    private final Fields fields = new Fields();
    private final Fields number = new Fields();
    private final byte[] digits = new byte[MAX_LINE_LENGTH];
    private final Interval interval = new Interval();
    private final Frequency frequency = new Frequency();

    public HpCounterDriver(DriverSetup setup) {
        super(setup.sink());
        boolean decimalComma = setup.options().flag("decimal_comma", false);
        point = decimalComma ? ',' : '.';
        grouping = decimalComma ? '.' : ',';
    }

    @Override
    protected boolean needsLineStart() {
        return true;
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        fields.split(line, 0, length, ' ');
        if (fields.count() > 2 || fields.count() == 0) {
            return NOT_A_READING;
        }
        if (!ungroup()) {
            return Character.isDigit(fields.at(0, fields.signLength(0)))
                    ? "the digits are not grouped as expected; is decimal_comma right?"
                    : NOT_A_READING;
        }
        if (fields.count() == 1) {
            return decodeWithoutUnit();
        }
        for (int i = 0; i < UNITS.size(); i++) {
            if (fields.is(1, UNITS.get(i).name)) {
                return reportValue(number.number(0, UNITS.get(i).exponent), UNITS.get(i).isTime);
            }
        }
        return NOT_A_READING;
    }

    /** Decodes a number without a unit. Below 1000 and without an exponent, it is a ratio or has lost its unit. */
    private @Nullable String decodeWithoutUnit() {
        if (!hasLineEnd()) {
            return "the line is cut short";
        }
        double value = number.scientific(0);
        boolean hasExponent = Double.isNaN(number.number(0));
        if (value >= MIN_UNITLESS_HZ) {
            return hasExponent || fields.indexOf(0, grouping) < 0 ? reportValue(value, false) : "the unit is missing";
        }
        return hasExponent ? reportValue(value, true) : "the unit is missing";
    }

    private @Nullable String reportValue(double value, boolean isTime) {
        if (Double.isNaN(value)) {
            return NOT_A_READING;
        }
        if (isTime ? !interval.measure(value) : !(value > 0 && value < 1e11)) {
            return isTime ? Interval.TOO_LONG : "no possible frequency";
        }
        frequency.hertz = value;
        report(isTime ? interval : frequency);
        return null;
    }

    /**
     * Copies the number without its group separators and trailing asterisks. Returns false unless the digits are
     * grouped in threes from the decimal point.
     */
    private boolean ungroup() {
        int pointAt = fields.indexOf(0, point);
        int end = fields.length(0);
        while (end > pointAt && (fields.at(0, end - 1) == '*' || fields.at(0, end - 1) == grouping)) {
            end--;
        }
        boolean isGrouped = fields.indexOf(0, grouping) >= 0;
        int length = 0;
        for (int i = 0; i < end; i++) {
            char next = fields.at(0, i);
            boolean expectsSeparator =
                    isGrouped && i != pointAt && Math.abs(i - pointAt) % (GROUP + 1) == 0 && i >= fields.signLength(0);
            if (expectsSeparator != (next == grouping)) {
                return false;
            }
            if (!expectsSeparator) {
                digits[length++] = (byte) (next == point ? '.' : next);
            }
        }
        number.split(digits, 0, length, ' ');
        // If the point and the comma were swapped, 0.104,3 would be read a thousand times too large.
        return pointAt > 0
                && !(isGrouped && fields.at(0, fields.signLength(0)) == '0' && pointAt > fields.signLength(0) + 1);
    }
}
