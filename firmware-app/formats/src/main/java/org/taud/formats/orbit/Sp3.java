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
 * @param clockS the satellite's clock minus the file's time scale, indexed by seconds of TAI
 * @param notes remarks for the user about anything unusual in the file
 */
public record Sp3(String satellite, TimeScale scale, Orbit orbit, Optional<TimeSeries> clockS, List<String> notes) {
    /** Reads one satellite. If none is named, the file must hold only one. Throws a {@link BadInputException}. */
    public static Sp3 read(String file, Optional<String> satellite) {
        return LineReader.read(file, lines -> new Sp3Reader(lines).read(satellite));
    }

    /** Checks that the header lists the satellite. Returns the problem, or empty if there is none. */
    public static Optional<String> checkSatellite(String file, Optional<String> satellite) {
        return LineReader.read(file, lines -> new Sp3Reader(lines).checkSatellite(satellite));
    }

    /** Formats a time in the file's time scale. There is no Z, because that scale is rarely UTC. */
    public String label(double taiS) {
        return label(scale, taiS);
    }

    static String label(TimeScale scale, double taiS) {
        return Instant.ofEpochMilli(Math.round(scale.fromTaiS(taiS) * 1000))
                .toString()
                .replace("Z", "");
    }
}
