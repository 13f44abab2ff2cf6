package org.taud.jobs.accept;

import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.schema.Payload;

/**
 * Computes a slant from a {@code troposphere} message alone, as equipment does. It does not use taud's models, so that
 * it is a check of them.
 */
public final class PublishedTroposphere {
    private PublishedTroposphere() {}

    static double slantM(Payload<TroposphereMessage> message, double azimuthDeg, double elevationDeg) {
        double north = Math.cos(Math.toRadians(azimuthDeg));
        double east = Math.sin(Math.toRadians(azimuthDeg));
        double gradientMm = (message.number(TroposphereMessage.GN_MM)
                                + message.number(TroposphereMessage.GNN_MM) * north
                                + message.number(TroposphereMessage.GNE_MM) * east)
                        * north
                + (message.number(TroposphereMessage.GE_MM) + message.number(TroposphereMessage.GEE_MM) * east) * east;
        double elevation = Math.toRadians(elevationDeg);
        return symmetricSlantM(message, elevationDeg)
                + gradientMm / 1000 / (Math.sin(elevation) * Math.tan(elevation) + 0.0032);
    }

    /** Returns the slant without the gradients. */
    public static double symmetricSlantM(Payload<TroposphereMessage> message, double elevationDeg) {
        double sin = Math.sin(Math.toRadians(elevationDeg));
        if (message.has(TroposphereMessage.WAVELENGTH_NM)) {
            return message.number(TroposphereMessage.ZENITH_M)
                    * mapping(
                            sin,
                            message.number(TroposphereMessage.A1),
                            message.number(TroposphereMessage.A2),
                            message.number(TroposphereMessage.A3));
        }
        double dry = mapping(
                        sin,
                        message.number(TroposphereMessage.AH),
                        message.number(TroposphereMessage.BH),
                        message.number(TroposphereMessage.CH))
                + (1 / sin - mapping(sin, 2.53e-5, 5.49e-3, 1.14e-3))
                        * message.number(TroposphereMessage.MAPPING_HEIGHT_M)
                        / 1000;
        double wet = mapping(
                sin,
                message.number(TroposphereMessage.AW),
                message.number(TroposphereMessage.BW),
                message.number(TroposphereMessage.CW));
        return message.number(TroposphereMessage.ZHD_M) * dry + message.number(TroposphereMessage.ZWD_M) * wet;
    }

    private static double mapping(double sin, double a, double b, double c) {
        return (1 + a / (1 + b / (1 + c))) / (sin + a / (sin + b / (sin + c)));
    }
}
