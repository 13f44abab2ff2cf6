package org.taud.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The real forecasts, and copies that claim another run and step. */
public final class Gfs {
    public static final String REGIONAL = "gfs.pgrb2.0p25.f006";
    public static final String GLOBAL = "gfs.t12z.pgrbf120.2p5deg.grib2";

    /** In the regional one. */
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

    public static Path file(String name) {
        return RealData.file("weather/" + name);
    }

    public static byte[] regionalAs(Instant run, int hours) throws IOException {
        return regionalAs(run, hours, 0);
    }

    public static byte[] regionalAs(Instant run, int hours, int minutes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(file(REGIONAL)));
        var start = LocalDateTime.ofInstant(run, ZoneOffset.UTC);
        for (int message = 0; message < file.limit(); message += (int) file.getLong(message + 8)) {
            for (int section = message + 16; file.getInt(section) != 0x37373737; section += file.getInt(section)) {
                if (file.get(section + 4) == 1) {
                    file.putShort(section + 12, (short) start.getYear())
                            .put(section + 14, (byte) start.getMonthValue());
                    file.put(section + 15, (byte) start.getDayOfMonth()).put(section + 16, (byte) start.getHour());
                } else if (file.get(section + 4) == 4) {
                    file.put(section + 17, (byte) (minutes == 0 ? 1 : 0))
                            .putInt(section + 18, minutes == 0 ? hours : 60 * hours + minutes);
                }
            }
        }
        return file.array();
    }
}
