package org.taud.testing;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.files.ilrs.CPF;
import org.orekit.time.AbsoluteDate;

/** A plain solution of a laser's round trip, by iteration, with code that is not taud's. */
public final class LightTime {
    public static final double C_M_PER_S = 299_792_458;

    private static final double EARTH_RATE_RAD_PER_S = 7.292115e-5;

    private LightTime() {}

    /**
     * Half the round trip, solved in the frame that stops turning with the Earth at the firing.
     *
     * @param target its Earth-fixed position, by the seconds since the firing
     */
    public static double rangeM(Vector3D station, DoubleFunction<Vector3D> target) {
        double upS = 0;
        double downS = 0;
        for (int pass = 0; pass < 8; pass++) {
            Vector3D bounce = turned(target.apply(upS), upS);
            upS = bounce.distance(station) / C_M_PER_S;
            downS = bounce.distance(turned(station, upS + downS)) / C_M_PER_S;
        }
        return C_M_PER_S * (upS + downS) / 2;
    }

    /** Lagrange's polynomial through the ten nearest positions of a CPF. */
    public static Vector3D interpolate(List<CPF.CPFCoordinate> table, AbsoluteDate time) {
        int after = (int) (time.durationFrom(table.get(0)) / table.get(1).durationFrom(table.get(0))) + 1;
        int first = Math.max(0, Math.min(table.size() - 10, after - 5));
        Vector3D sum = Vector3D.ZERO;
        for (int i = first; i < first + 10; i++) {
            double weight = 1;
            for (int j = first; j < first + 10; j++) {
                weight *= i == j
                        ? 1
                        : time.durationFrom(table.get(j)) / table.get(i).durationFrom(table.get(j));
            }
            sum = sum.add(weight, table.get(i).getPosition());
        }
        return sum;
    }

    /** The Earth-fixed position on a circular orbit that is over this place at the time 0, heading north-east. */
    public static Vector3D circling(Vector3D place, double radiusM, double seconds) {
        Vector3D up = place.normalize();
        Vector3D east = Vector3D.PLUS_K.crossProduct(up).normalize();
        Vector3D heading = east.add(up.crossProduct(east)).normalize();
        double angleRad = Math.sqrt(3.986004418e14 / Math.pow(radiusM, 3)) * seconds;
        return turned(new Vector3D(radiusM * Math.cos(angleRad), up, radiusM * Math.sin(angleRad), heading), -seconds);
    }

    private static Vector3D turned(Vector3D position, double seconds) {
        double sin = Math.sin(EARTH_RATE_RAD_PER_S * seconds);
        double cos = Math.cos(EARTH_RATE_RAD_PER_S * seconds);
        return new Vector3D(
                cos * position.getX() - sin * position.getY(),
                sin * position.getX() + cos * position.getY(),
                position.getZ());
    }
}
