package org.taud.formats.vlbi;

import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.formats.table.Cells;
import org.taud.models.calibration.Scan;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.RadioTroposphere;

/**
 * One scan's observed minus computed delay on one baseline.
 *
 * @param ionosphereNs the part of the residual that the ionosphere causes, if it is known
 */
public record Observation(
        Utc time,
        End station1,
        End station2,
        String source,
        boolean isReference,
        double residualNs,
        OptionalDouble ionosphereNs,
        double sigmaNs,
        double uM,
        double vM) {
    public static final String IONOSPHERE = "ionosphere_ns";

    public static final List<String> REQUIRED = List.of(
            "time",
            "station1",
            "station2",
            "source",
            "kind",
            "residual_ns",
            "sigma_ns",
            "elevation1_deg",
            "elevation2_deg",
            "u_m",
            "v_m");

    /** One end of the baseline. */
    public record End(String name, double elevationDeg) {}

    /** Finds the position of a station. Throws {@link IllegalArgumentException} for an unknown station. */
    public interface Sites {
        Site find(String name, Utc time);
    }

    public static Observation of(Cells cells, boolean hasIonosphere) {
        for (String name : REQUIRED) {
            if (cells.text(name).isEmpty()) {
                throw cells.error(name + " is missing");
            }
        }
        String kind = cells.text("kind").toLowerCase(Locale.ROOT);
        if (!kind.equals("reference") && !kind.equals("target")) {
            throw cells.error("kind is " + Words.quote(cells.text("kind")) + ": expected reference or target");
        }
        if (cells.text("station1").equalsIgnoreCase(cells.text("station2"))) {
            throw cells.error("station1 and station2 are the same");
        }
        return new Observation(
                time(cells),
                new End(cells.text("station1"), cells.number("elevation1_deg", 1, 90)),
                new End(cells.text("station2"), cells.number("elevation2_deg", 1, 90)),
                cells.text("source"),
                kind.equals("reference"),
                cells.number("residual_ns", -1e9, 1e9),
                hasIonosphere ? OptionalDouble.of(cells.number(IONOSPHERE, -1e6, 1e6)) : OptionalDouble.empty(),
                cells.number("sigma_ns", 1e-4, 1e3),
                cells.number("u_m", -1.3e7, 1.3e7),
                cells.number("v_m", -1.3e7, 1.3e7));
    }

    public Scan scan(Sites sites) {
        return new Scan(
                time.secondsSince(new Utc(Utc.UNIX_EPOCH_MJD, 0)) / 3600,
                station1.name.toUpperCase(Locale.ROOT),
                station2.name.toUpperCase(Locale.ROOT),
                isReference,
                residualNs - ionosphereNs.orElse(0),
                sigmaNs,
                wetMapping(station1, sites),
                wetMapping(station2, sites),
                uM,
                vM);
    }

    private double wetMapping(End station, Sites sites) {
        return new RadioTroposphere(sites.find(station.name, time)).wetMapping(station.elevationDeg);
    }

    private static Utc time(Cells cells) {
        try {
            return TimeText.parseUtc(cells.text("time"));
        } catch (DateTimeException e) {
            throw cells.error("time is " + Words.quote(cells.text("time")) + ": " + e.getMessage());
        }
    }
}
