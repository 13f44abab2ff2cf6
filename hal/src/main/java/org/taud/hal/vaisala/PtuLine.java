package org.taud.hal.vaisala;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.driver.MeteoDriver;
import org.taud.hal.driver.Options;
import org.taud.hal.driver.PressureUnit;

/**
 * Parses a line whose format the owner has defined. Values are found by their labels, as in
 * {@code P= 1013.2 hPa T= 31.1 'C RH= 38.3 %RH}, or by the columns that the configuration names. A unit is never
 * guessed.
 */
final class PtuLine {
    /** The quantities, under their names in FORM. P1, QFE, QNH and the like count as OTHER. */
    private enum Item {
        P,
        T,
        RH,
        ERR,
        OTHER
    }

    private enum TemperatureUnit {
        C,
        F
    }

    private static final Item[] ITEMS = Item.values();
    private static final PressureUnit[] PRESSURE_UNITS = PressureUnit.values();

    /** Each value is NaN if the line lacks it, or has asterisks in its place. */
    double pressureHpa;

    double temperatureC;
    double humidityPct;

    private final List<Item> columns;
    private final @Nullable PressureUnit defaultPressureUnit;
    private final char defaultTemperatureUnit;
    private final PtuChecksum checksum;
    private final byte[] spaced = new byte[3 * LineDriver.MAX_LINE_LENGTH];
    private final Fields fields = new Fields();
    private final Set<Item> seen = EnumSet.noneOf(Item.class);
    private int errorFlags;

    PtuLine(Options options) {
        columns = options.parsed("columns", PtuLine::columns).orElse(List.of());
        defaultPressureUnit = options.choice("pressure_unit", PRESSURE_UNITS).orElse(null);
        defaultTemperatureUnit = options.choice("temperature_unit", TemperatureUnit.values())
                .map(unit -> unit.name().charAt(0))
                .orElse('?');
        checksum = options.choice("checksum", PtuChecksum.values()).orElse(PtuChecksum.NONE);
    }

    /** Parses a line. Returns null, or the reason to reject it. */
    @Nullable
    String read(byte[] line, int from, int to, boolean hasLineEnd) {
        int end = checksum.endOfValues(line, from, to);
        if (end < 0) {
            return "wrong checksum";
        }
        split(line, from, end);
        if (!hasLineEnd && checksum == PtuChecksum.NONE && !isUnit(fields.count() - 1, numberEnd(fields.count() - 1))) {
            return "the line is cut short";
        }
        pressureHpa = Double.NaN;
        temperatureC = Double.NaN;
        humidityPct = Double.NaN;
        errorFlags = -1;
        seen.clear();
        String fault = readValues();
        if (fault == null && !seen.contains(Item.P)) {
            return "the line has no P=; if it has no labels, name its columns";
        }
        applyErrorFlags();
        return fault;
    }

    private @Nullable String readValues() {
        int column = 0;
        for (int field = 0; field < fields.count(); field++, column++) {
            boolean isLabelled = fields.is(field + 1, "=");
            Item item = column < columns.size() ? columns.get(column) : isLabelled ? labelAt(field) : Item.OTHER;
            field += isLabelled ? 2 : 0;
            boolean unitFollows =
                    numberEnd(field) == fields.length(field) && isUnit(field + 1, 0) && !fields.is(field + 2, "=");
            String fault = item == Item.OTHER ? null : readValue(item, field, unitFollows ? field + 1 : field);
            if (fault != null) {
                return fault;
            }
            field += unitFollows ? 1 : 0;
        }
        return columns.isEmpty() || column == columns.size()
                ? null
                : "the line has more or fewer values than columns names";
    }

    private @Nullable String readValue(Item item, int field, int unitField) {
        int unitAt = unitField == field ? numberEnd(field) : 0;
        boolean hasUnit = unitAt < fields.length(unitField);
        double value = fields.number(field, 0, numberEnd(field), 0);
        if (!seen.add(item) || (Double.isNaN(value) && fields.indexOf(field, '*') < 0)) {
            return "malformed fields";
        }
        boolean unitFits = switch (item) {
            case P -> setPressure(value, hasUnit ? pressureUnit(unitField, unitAt) : defaultPressureUnit);
            case T -> setTemperature(value, hasUnit ? temperatureUnit(unitField, unitAt) : defaultTemperatureUnit);
            case RH -> {
                humidityPct = value;
                yield !hasUnit || isPercent(unitField, unitAt);
            }
            case ERR, OTHER -> {
                errorFlags = field;
                yield true;
            }
        };
        return unitFits
                ? null
                : "a unit is missing or wrong; for a line without them, set pressure_unit and temperature_unit";
    }

    private boolean setPressure(double value, @Nullable PressureUnit unit) {
        pressureHpa = unit == null ? Double.NaN : unit.toHpa(value);
        return unit != null;
    }

    private boolean setTemperature(double value, char unit) {
        temperatureC = MeteoDriver.celsius(value, unit);
        return unit != '?';
    }

    /** Applies the ERR flags. A PTU has one flag each for P, T, Ta and RH. A PTB has one for each transducer. */
    private void applyErrorFlags() {
        boolean isPtu = fields.length(errorFlags) == 4;
        if (isPtu ? fields.at(errorFlags, 0) != '0' : fields.indexOf(errorFlags, '1') >= 0) {
            pressureHpa = Double.NaN;
        }
        if (isPtu && fields.at(errorFlags, 1) != '0') {
            temperatureC = Double.NaN;
        }
        if (isPtu && fields.at(errorFlags, 3) != '0') {
            humidityPct = Double.NaN;
        }
    }

    /** Splits the line into words. Each {@code =} is a word of its own. */
    private void split(byte[] line, int from, int to) {
        int length = 0;
        for (int i = from; i < to; i++) {
            if (line[i] == '=') {
                spaced[length++] = ' ';
                spaced[length++] = '=';
            }
            spaced[length++] = "=\t,;$".indexOf(line[i]) < 0 ? line[i] : (byte) ' ';
        }
        fields.split(spaced, 0, length, ' ');
    }

    /** The index at which the field's number ends. A unit may follow the number without a space. */
    private int numberEnd(int field) {
        int end = 0;
        while ("+-.*0123456789".indexOf(fields.at(field, end)) >= 0) {
            end++;
        }
        return end;
    }

    private Item labelAt(int field) {
        for (Item item : ITEMS) {
            if (isWord(field, 0, item.name())) {
                return item;
            }
        }
        return Item.OTHER;
    }

    private boolean isUnit(int field, int at) {
        return pressureUnit(field, at) != null || temperatureUnit(field, at) != '?' || isPercent(field, at);
    }

    private @Nullable PressureUnit pressureUnit(int field, int at) {
        for (PressureUnit unit : PRESSURE_UNITS) {
            if (isWord(field, at, unit.name())) {
                return unit;
            }
        }
        return null;
    }

    private char temperatureUnit(int field, int at) {
        int letter = fields.at(field, at) == '\'' ? at + 1 : at;
        return isWord(field, letter, "C") ? 'C' : isWord(field, letter, "F") ? 'F' : '?';
    }

    private boolean isPercent(int field, int at) {
        return isWord(field, at, "%RH") || isWord(field, at, "%");
    }

    /** Whether the rest of the field equals this word, in any letter case. */
    private boolean isWord(int field, int at, String upper) {
        return fields.length(field) - at == upper.length() && fields.hasInAnyCase(field, at, upper);
    }

    private static List<Item> columns(String text) {
        List<Item> columns = Pattern.compile("[\\s,;]+")
                .splitAsStream(text)
                .map(name -> Arrays.stream(ITEMS)
                        .filter(item -> item.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(Item.OTHER))
                .toList();
        if (!columns.contains(Item.P)
                || Stream.of(Item.P, Item.T, Item.RH).anyMatch(item -> Collections.frequency(columns, item) > 1)) {
            throw new IllegalArgumentException(
                    "expected the line's values in order, with one P and at most one T and RH, such as \"P P1 T RH\"");
        }
        return columns;
    }
}
