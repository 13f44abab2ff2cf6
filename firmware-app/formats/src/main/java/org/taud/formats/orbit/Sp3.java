package org.taud.formats.orbit;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.taud.formats.LineReader;
import org.taud.formats.TimeSeries;
import org.taud.models.orbit.Orbit;
import org.taud.models.time.TimeScale;

/**
 * One satellite of an SP3 file, version a to d.
 *
 * @param clockS the clock minus the file's time scale, by TAI label
 * @param notes what was odd about the file, for the user
 */
public record Sp3(String satellite, TimeScale scale, Orbit orbit, Optional<TimeSeries> clockS, List<String> notes) {
    /** Without a name, the file must hold one satellite only. Throws a {@link BadInputException}. */
    public static Sp3 read(String file, Optional<String> satellite) {
        return LineReader.read(file, lines -> new Sp3Reader(lines).read(satellite));
    }

    /** Why the header has no such satellite, or nothing if it has. */
    public static Optional<String> lacks(String file, Optional<String> satellite) {
        return LineReader.read(file, lines -> new Sp3Reader(lines).lacks(satellite));
    }

    /** As the file would write this time. It has no Z, since it is rarely UTC. */
    public String label(double taiS) {
        return label(scale, taiS);
    }

    static String label(TimeScale scale, double taiS) {
        return Instant.ofEpochMilli(Math.round(scale.fromTaiS(taiS) * 1000))
                .toString()
                .replace("Z", "");
    }
}
