package org.taud.formats.vlbi;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Segment;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.TimeScale;
import org.taud.models.time.Utc;

/** The metadata of one segment of an OEM. */
final class OemHeader {
    private static final Pattern TAG = Pattern.compile(
            "(\\d{4})-(?:(\\d\\d)-(\\d\\d)|(\\d{3}))T([01]\\d|2[0-3]):([0-5]\\d):(\\d\\d(?:\\.\\d*)?)Z?");
    private static final int MAX_DEGREE = 31;
    private static final int DEFAULT_DEGREE = 7;

    /** No spacecraft has exceeded 200 km/s. Nearly any orbit that is wrongly given in metres exceeds this limit. */
    private static final double MAX_SPEED_M_PER_S = 250e3;

    private enum TimeSystem {
        UTC,
        TAI,
        GPS,
        TT,
        TDB
    }

    private record Entry(Line line, String key, String value) {
        String word() {
            return value.toUpperCase(Locale.ROOT).replace('_', ' ');
        }

        BadInputException expected(String what) {
            return line.error(key + " is " + Words.quote(value) + ": expected " + what);
        }
    }

    private final Line start;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Trajectory.Centre centre;
    private final TimeSystem timeSystem;
    private final boolean isEme2000;

    /** Reads from after META_START to META_STOP. */
    OemHeader(Line start, LineReader lines) throws IOException {
        this.start = start;
        for (Line line = lines.next(); line == null || !line.type().equals("META_STOP"); line = lines.next()) {
            if (line == null || entries.size() > 100) {
                throw start.error("this META_START has no META_STOP");
            }
            if (!line.type().equals("COMMENT")) {
                add(line);
            }
        }
        centre = readCentre();
        Entry time = required("TIME_SYSTEM");
        timeSystem = Arrays.stream(TimeSystem.values())
                .filter(system -> system.name().equals(time.word()))
                .findFirst()
                .orElseThrow(() -> time.expected("UTC, TAI, GPS, TT or TDB"));
        Entry frame = required("REF_FRAME");
        isEme2000 = frame.word().equals("EME2000");
        if (!isEme2000 && !frame.word().matches("GCRF|ICRF[123]?")) {
            throw frame.expected("GCRF, ICRF or EME2000");
        }
    }

    String objectName() {
        return required("OBJECT_NAME").value;
    }

    Trajectory.Centre centre() {
        return centre;
    }

    /** Parses a data line, which is in km and km/s. Accelerations are ignored. */
    Segment.Sample sample(Line line) {
        Epoch time = epoch(line, line.type());
        if (line.size() != 7 && line.size() != 10) {
            throw line.error("the line has " + line.size() + " fields: expected a time and 6 or 9 numbers");
        }
        var motion = new Motion(vectorM(line, 1, "the position"), vectorM(line, 4, "the velocity"));
        if (motion.velocityMPerS().getNorm() > MAX_SPEED_M_PER_S) {
            throw line.error("the speed is over 250 km/s: expected km and km/s");
        }
        return new Segment.Sample(time, isEme2000 ? motion.fromEme2000() : motion);
    }

    Segment segment(List<Segment.Sample> samples) {
        if (samples.size() < 2) {
            throw start.error("this segment has under two lines of data");
        }
        Epoch first = samples.get(0).time();
        Epoch last = samples.get(samples.size() - 1).time();
        Epoch from = epoch("USEABLE_START_TIME")
                .filter(time -> time.secondsSince(first) > 0)
                .orElse(first);
        Epoch to = epoch("USEABLE_STOP_TIME")
                .filter(time -> time.secondsSince(last) < 0)
                .orElse(last);
        if (to.secondsSince(from) <= 0) {
            throw start.error("this segment has no data in its useable span");
        }
        return new Segment(samples, interpolation(), from, to);
    }

    private void add(Line line) {
        String[] parts = line.text().replace('\u00a0', ' ').split("=", 2);
        if (parts.length < 2) {
            throw line.error("expected KEY = value, or META_STOP");
        }
        String key = parts[0].strip().toUpperCase(Locale.ROOT);
        if (entries.put(key, new Entry(line, key, parts[1].strip())) != null) {
            throw line.error(key + " is given twice");
        }
    }

    private Trajectory.Centre readCentre() {
        Entry entry = required("CENTER_NAME");
        return switch (entry.word()) {
            case "EARTH" -> Trajectory.Centre.EARTH;
            case "SUN" -> Trajectory.Centre.SUN;
            case "SOLAR SYSTEM BARYCENTER", "SOLAR SYSTEM BARYCENTRE", "SSB" -> Trajectory.Centre.BARYCENTRE;
            default -> throw entry.expected("EARTH, SUN or SOLAR SYSTEM BARYCENTER");
        };
    }

    private Segment.Interpolation interpolation() {
        Entry degreeEntry = entries.get("INTERPOLATION_DEGREE");
        double degree = degreeEntry == null ? DEFAULT_DEGREE : Line.parse(degreeEntry.value);
        if (degreeEntry != null && !(degree >= 1 && degree <= MAX_DEGREE && degree == Math.rint(degree))) {
            throw degreeEntry.expected("a whole number from 1 to " + MAX_DEGREE);
        }
        Entry method = entries.get("INTERPOLATION");
        if (method == null) {
            return new Segment.Interpolation(true, (int) degree);
        }
        return switch (method.word()) {
            case "HERMITE" -> new Segment.Interpolation(true, (int) degree);
            case "LAGRANGE" -> new Segment.Interpolation(false, (int) degree);
            case "LINEAR" -> new Segment.Interpolation(false, 1);
            default -> throw method.expected("LAGRANGE, HERMITE or LINEAR");
        };
    }

    private Optional<Epoch> epoch(String key) {
        return Optional.ofNullable(entries.get(key)).map(entry -> epoch(entry.line, entry.word()));
    }

    /** Parses a time, and converts it to TT if the centre is the Earth, or else to TDB. */
    private Epoch epoch(Line line, String text) {
        Epoch label = label(line, text);
        Epoch time = switch (timeSystem) {
            case UTC -> Epoch.ofTai(label.mjd(), label.seconds() + LeapSeconds.taiMinusUtcS(label.mjd()));
            case GPS -> Epoch.ofTai(label.mjd(), TimeScale.GPS.toTaiS(label.seconds()));
            case TAI -> Epoch.ofTai(label.mjd(), label.seconds());
            case TT, TDB -> label;
        };
        boolean wantsTdb = centre != Trajectory.Centre.EARTH;
        return wantsTdb == (timeSystem == TimeSystem.TDB) ? time : time.plus((wantsTdb ? 1 : -1) * time.tdbMinusTtS());
    }

    private Epoch label(Line line, String text) {
        Matcher parts = TAG.matcher(text);
        if (!parts.matches()) {
            throw line.error(Words.quote(text) + ": expected a time such as 2026-03-01T12:00:00 or 2026-060T12:00:00");
        }
        try {
            int year = Integer.parseInt(parts.group(1));
            LocalDate date = parts.group(4) == null
                    ? LocalDate.of(year, Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)))
                    : LocalDate.ofYearDay(year, Integer.parseInt(parts.group(4)));
            int mjd = (int) date.toEpochDay() + Utc.UNIX_EPOCH_MJD;
            int minute = 60 * Integer.parseInt(parts.group(5)) + Integer.parseInt(parts.group(6));
            double second = Double.parseDouble(parts.group(7));
            boolean canLeap = timeSystem == TimeSystem.UTC && minute == 24 * 60 - 1;
            if (second >= (canLeap ? LeapSeconds.secondsInDay(mjd) - 60 * minute : 60)) {
                throw new DateTimeException("no such second");
            }
            return new Epoch(mjd, 60 * minute + second);
        } catch (DateTimeException e) {
            throw line.error(Words.quote(text) + ": there is no such time");
        }
    }

    private static Vector3D vectorM(Line line, int index, String name) {
        return Antennas.vector(line, index, name).scalarMultiply(1000);
    }

    private Entry required(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw start.error("this segment has no " + key);
        }
        return entry;
    }
}
