package org.taud.tests.benchmark;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.MendesPavlisModel;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;
import org.taud.formats.testing.Made;
import org.taud.models.troposphere.Air;
import org.taud.models.troposphere.OpticalTroposphere;

/** One optical slant in unchanged weather, at elevations in no order. */
@State(Scope.Thread)
public class Slants {
    static final GeodeticPoint POINT = new GeodeticPoint(
            Math.toRadians(Made.LASER.latitudeDeg()), Math.toRadians(Made.LASER.longitudeDeg()), Made.LASER.heightM());

    private static final double[] NO_PARAMETERS = {};

    private final double[] elevationsDeg = new Random(1).doubles(1024, 10, 90).toArray();
    private final OpticalTroposphere plain = taudModel();
    private final OpticalTroposphere tilted = taudModel();
    private final MendesPavlisModel peer = orekitModel();
    private int turn;

    static OpticalTroposphere taudModel() {
        var model = new OpticalTroposphere(Made.LASER, 532);
        model.setWeather(0, 895, 10, 50);
        return model;
    }

    static MendesPavlisModel orekitModel() {
        double vapourPa = 100 * Air.vapourPressureHpa(895, 10, 50);
        return new MendesPavlisModel(
                new ConstantPressureTemperatureHumidityProvider(new PressureTemperatureHumidity(
                        Made.LASER.heightM(), 89_500, 283.15, vapourPa, Double.NaN, Double.NaN)),
                532,
                TroposphericModelUtils.NANO_M);
    }

    @Setup
    public void tilt() {
        tilted.gradients().set(0.5, -0.3, 0.1, 0.1, 0.1);
    }

    @Benchmark
    public double taud() {
        return plain.slantM(120, nextDeg());
    }

    @Benchmark
    public double withGradients() {
        return tilted.slantM(4 * nextDeg(), nextDeg());
    }

    @Benchmark
    public double orekit() {
        var direction = new TrackingCoordinates(2, Math.toRadians(nextDeg()), 0);
        return peer.pathDelay(direction, POINT, NO_PARAMETERS, AbsoluteDate.ARBITRARY_EPOCH)
                .getDelay();
    }

    private double nextDeg() {
        return elevationsDeg[turn++ & 1023];
    }
}
