package org.taud.testing;

import java.time.Duration;
import java.time.Instant;

/** Made-up forecasts of the {@link TiltedAtmosphere}, laid out as those of the GFS are, and a station under them. */
public final class Gfs {
    /** The rows run from the south, as those of a region from NOMADS do. */
    private static final Grib2.Grid REGION = new Grib2.Grid(48, 56, 13, 25, 0.25);

    /** A station in that region. */
    public static final String STATION = """
            [station]
            name = "test"
            latitude_deg = 52.277
            longitude_deg = 17.075
            height_m = 123
            geoid_height_m = 35
            """;

    public static final String LASER =
            "[[telescope]]\nname = \"laser\"\nkind = \"optical\"\nwavelength_nm = 532\nproducts_dir = \"products\"\n";

    private Gfs() {}

    /** The regional forecast, as this step of this run. */
    public static byte[] regionalAs(Instant run, int hours) {
        return regionalAs(run, hours, 0);
    }

    public static byte[] regionalAs(Instant run, int hours, int minutes) {
        return Grib2.write(REGION, run, Duration.ofHours(hours).plusMinutes(minutes), TiltedAtmosphere.fields());
    }
}
