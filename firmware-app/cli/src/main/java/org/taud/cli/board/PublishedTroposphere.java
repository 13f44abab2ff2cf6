package org.taud.cli.board;

import org.taud.service.topic.Message;

/** A slant from a {@code troposphere} message alone, as equipment computes it.  */
public final class PublishedTroposphere {
    private PublishedTroposphere() {}

    public static double slantM(Message message, double azimuthDeg, double elevationDeg) {
        double north = Math.cos(Math.toRadians(azimuthDeg));
        double east = Math.sin(Math.toRadians(azimuthDeg));
        double gradientMm =
                (message.number("gn_mm") + message.number("gnn_mm") * north + message.number("gne_mm") * east) * north
                        + (message.number("ge_mm") + message.number("gee_mm") * east) * east;
        double elevation = Math.toRadians(elevationDeg);
        return symmetricSlantM(message, elevationDeg)
                + gradientMm / 1000 / (Math.sin(elevation) * Math.tan(elevation) + 0.0032);
    }

    static double symmetricSlantM(Message message, double elevationDeg) {
        double sin = Math.sin(Math.toRadians(elevationDeg));
        if (message.has("wavelength_nm")) {
            return message.number("zenith_m")
                    * mapping(sin, message.number("a1"), message.number("a2"), message.number("a3"));
        }
        double dry = mapping(sin, message.number("ah"), message.number("bh"), message.number("ch"))
                + (1 / sin - mapping(sin, 2.53e-5, 5.49e-3, 1.14e-3)) * message.number("mapping_height_m") / 1000;
        double wet = mapping(sin, message.number("aw"), message.number("bw"), message.number("cw"));
        return message.number("zhd_m") * dry + message.number("zwd_m") * wet;
    }

    private static double mapping(double sin, double a, double b, double c) {
        return (1 + a / (1 + b / (1 + c))) / (sin + a / (sin + b / (sin + c)));
    }
}
