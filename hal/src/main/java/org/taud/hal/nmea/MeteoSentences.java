package org.taud.hal.nmea;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.MeteoDriver;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.driver.PressureUnit;

/** Decodes the NMEA weather sentences XDR and MDA. Other sentences are accepted and ignored. */
public final class MeteoSentences {
    /** Receives a reading, in which any value may be NaN. Returns null, or the reason to reject it. */
    public interface Listener {
        @Nullable
        String accept(double pressureHpa, double temperatureC, double humidityPct);
    }

    private static final String MALFORMED = "malformed fields";
    private static final int GROUP = 4;
    private static final int MDA_FIELDS = 21;

    /** Some sensors send each quantity in its own sentence. Values that arrive within this time are combined. */
    private static final long MAX_HELD_AGE_NS = 10_000_000_000L;

    private static final double MAX_PRESSURE_DIFFERENCE_HPA = 1.5;

    // Transducer names are not standardised, so air sensors are recognised by the words that manufacturers use.
    private static final List<String> AIR_WORDS = List.of("AIR", "OUT", "BARO", "ATMOS", "AMBIENT");
    private static final List<String> NON_AIR_WORDS = List.of(
            "WATER", "SEA", "CHILL", "CHR", "CHT", "DEW", "HEAT", "HINX", "INSIDE", "INAIR", "INDOOR", "INTERN",
            "CABIN", "ENG", "OIL", "FUEL", "EXHAUST", "BATT", "CPU", "QNH");

    private final Optional<String> temperatureName;
    private final Listener listener;
    private final Fields fields = new Fields();
    private boolean sendsChecksums;
    private double heldTemperatureC = Double.NaN;
    private double heldHumidityPct = Double.NaN;
    private long heldNs;

    /** If a name is given, the air temperature is read only from the transducer of that name. */
    public MeteoSentences(Optional<String> temperatureName, Listener listener) {
        this.temperatureName = temperatureName;
        this.listener = listener;
    }

    /** Decodes a line. Returns null, or the reason to reject it. */
    public @Nullable String decode(byte[] line, int length, long nowNs) {
        int star = length - NmeaChecksum.LENGTH;
        boolean hasChecksum = star > 0 && line[star] == '*';
        fields.split(line, 0, hasChecksum ? star : length, ',');
        if (line[0] != '$' || fields.length(0) < 5) {
            return "not an NMEA sentence";
        }
        if (hasChecksum ? !NmeaChecksum.matches(line, 0, star) : sendsChecksums) {
            return hasChecksum ? "wrong checksum" : "no checksum";
        }
        sendsChecksums = hasChecksum;
        if (fields.is(0, "$PASHS") && fields.is(1, "XDR")) {
            return xdr(2, nowNs);
        }
        return fields.has(0, 3, "XDR") ? xdr(1, nowNs) : fields.has(0, 3, "MDA") ? mda(hasChecksum) : null;
    }

    private @Nullable String mda(boolean hasChecksum) {
        if (fields.count() < (hasChecksum ? 10 : MDA_FIELDS)
                || !isMeasure(1, "I")
                || !isMeasure(3, "B")
                || !isMeasure(5, "C")
                || !fields.isNumberOrBlank(9)) {
            return MALFORMED;
        }
        double byInchesHpa = PressureUnit.INHG.toHpa(fields.number(1));
        double byBarHpa = fields.number(3, 3);
        if (Math.abs(byInchesHpa - byBarHpa) > MAX_PRESSURE_DIFFERENCE_HPA) {
            return "its two pressures disagree";
        }
        double pressureHpa = Double.isNaN(byBarHpa) ? byInchesHpa : byBarHpa;
        return Double.isNaN(pressureHpa) ? null : listener.accept(pressureHpa, fields.number(5), fields.number(9));
    }

    /** Decodes XDR, which has groups of type, value, unit and name. The last name may be omitted. */
    private @Nullable String xdr(int first, long nowNs) {
        if (!areGroupsValid(first)) {
            return MALFORMED;
        }
        int pressure = choose(first, "P", -1);
        int temperature = temperatureName.isPresent()
                ? findTemperature(first, temperatureName.get())
                : choose(first, "C", pressure);
        int humidity = choose(first, "H", pressure);
        if (nowNs - heldNs > MAX_HELD_AGE_NS) {
            clearHeld();
        }
        if (temperature >= 0) {
            heldTemperatureC = MeteoDriver.celsius(fields.number(temperature + 1), fields.at(temperature + 2, 0));
        }
        if (humidity >= 0) {
            heldHumidityPct = fields.is(humidity + 2, "P") ? fields.number(humidity + 1) : Double.NaN;
        }
        heldNs = temperature >= 0 || humidity >= 0 ? nowNs : heldNs;
        if (pressure < 0) {
            return null;
        }
        String fault = fields.length(pressure + 1) == 0
                ? null
                : listener.accept(
                        PressureUnit.toHpa(fields.number(pressure + 1), fields.at(pressure + 2, 0)),
                        heldTemperatureC,
                        heldHumidityPct);
        clearHeld();
        return fault;
    }

    private void clearHeld() {
        heldTemperatureC = Double.NaN;
        heldHumidityPct = Double.NaN;
    }

    /** Checks the form of each group. Fields can be shifted even when the checksum is correct. */
    private boolean areGroupsValid(int first) {
        int spare = (fields.count() - first) % GROUP;
        boolean valid = spare == 0 || spare == GROUP - 1 || (spare == 1 && fields.length(fields.count() - 1) == 0);
        for (int group = first; valid && group + 1 < fields.count(); group += GROUP) {
            boolean isUnused = fields.length(group) + fields.length(group + 1) == 0;
            valid = isUnused
                    || (fields.length(group) == 1
                            && Character.isLetter(fields.at(group, 0))
                            && fields.isNumberOrBlank(group + 1)
                            && fields.length(group + 2) <= 1);
        }
        return valid;
    }

    /** Finds the group of this type that most probably measures the air. Returns -1 if there is none, or a tie. */
    private int choose(int first, String type, int pressure) {
        int best = -1;
        int bestRank = 0;
        for (int group = first; group < fields.count(); group += GROUP) {
            int rank = fields.is(group, type) ? rank(group, pressure) : 0;
            best = rank > bestRank ? group : rank == bestRank ? -1 : best;
            bestRank = Math.max(bestRank, rank);
        }
        return best;
    }

    /** Returns 2 if the group's name shows that it measures the air, 1 if it may measure the air, and otherwise 0. */
    private int rank(int group, int pressure) {
        int name = group + 3;
        if (hasAny(name, NON_AIR_WORDS)) {
            return 0;
        }
        if (hasAny(name, AIR_WORDS)) {
            return 2;
        }
        if (!fields.is(group, "C")) {
            return 1;
        }
        // A WXT gives the air temperature the same id as the pressure. The internal and heater temperatures have the
        // next ids.
        if (fields.integer(name) != Fields.BAD
                && fields.length(name) <= 2
                && fields.integer(pressure + 3) != Fields.BAD) {
            return pressure >= 0 && fields.integer(name) == fields.integer(pressure + 3) ? 2 : 0;
        }
        return pressure >= 0 ? 1 : 0;
    }

    private int findTemperature(int first, String name) {
        for (int group = first; group < fields.count(); group += GROUP) {
            if (fields.is(group, "C") && fields.is(group + 3, name)) {
                return group;
            }
        }
        return -1;
    }

    private boolean hasAny(int field, List<String> words) {
        for (int word = 0; word < words.size(); word++) {
            for (int at = 0; at < fields.length(field); at++) {
                if (fields.hasInAnyCase(field, at, words.get(word))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isMeasure(int field, String unit) {
        return fields.length(field) == 0 || (fields.isNumberOrBlank(field) && fields.is(field + 1, unit));
    }
}
