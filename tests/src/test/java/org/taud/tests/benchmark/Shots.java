package org.taud.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.files.ilrs.CPF;
import org.orekit.frames.Frame;
import org.orekit.frames.TopocentricFrame;
import org.orekit.models.earth.troposphere.MendesPavlisModel;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.Constants;
import org.orekit.utils.ImmutableTimeStampedCache;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinatesHermiteInterpolator;
import org.orekit.utils.TrackingCoordinates;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.testing.Made;
import org.taud.models.ranging.Predictor;
import org.taud.testing.Orekit;

/** Shots at 10 kHz over twenty minutes, from a CPF to flight time and pointing, with the troposphere. */
@State(Scope.Thread)
public class Shots {
    private static final long STEP_NS = 100_000;
    public static final long PASS_NS = 1_200_000_000_000L;
    private static final long START_NS = Made.START.toEpochMilli() * 1_000_000;
    private static final double[] NO_PARAMETERS = {};

    public double flightTimeS;
    public double azimuthDeg;
    public double elevationDeg;

    private final MendesPavlisModel air = Slants.orekitModel();
    private final AbsoluteDate start = Orekit.date(Made.START);
    private final TimeStampedPVCoordinatesHermiteInterpolator interpolator =
            new TimeStampedPVCoordinatesHermiteInterpolator(10, CartesianDerivativesFilter.USE_P);
    private Predictor predictor;
    private ImmutableTimeStampedCache<TimeStampedPVCoordinates> positions;
    private Frame earth;
    private TopocentricFrame station;
    private long sinceNs;

    @Setup
    public void read() throws IOException {
        Path file = Inputs.cpf(Files.createTempFile("taud", ".cpf"), 1);
        predictor = new Predictor(Cpf.read(file.toString()).ephemeris(), Slants.taudModel(), 0);
        CPF.CPFEphemeris orbit =
                Orekit.cpf(file).getSatellites().values().iterator().next();
        Files.delete(file);
        positions = new ImmutableTimeStampedCache<>(10, orbit.getCoordinates());
        earth = orbit.getFrame();
        station = new TopocentricFrame(
                new OneAxisEllipsoid(Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, earth),
                Slants.POINT,
                "laser");
    }

    @Benchmark
    public double taud() {
        predictor.fire(START_NS + nextNs());
        return keep(predictor.flightTimeS(), predictor.azimuthDeg(), predictor.elevationDeg());
    }

    /** Orekit's cheapest way: one interpolation, a straight line to the bounce, and no change to an inertial frame. */
    @Benchmark
    public double orekit() {
        AbsoluteDate firing = start.shiftedBy(nextNs() / 1e9);
        TimeStampedPVCoordinates target = interpolator.interpolate(firing, positions.getNeighbors(firing));
        double upS = target.getPosition().distance(station.getCartesianPoint()) / Constants.SPEED_OF_LIGHT;
        TrackingCoordinates seen = station.getTrackingCoordinates(target.positionShiftedBy(upS), earth, firing);
        double slantM = air.pathDelay(seen, Slants.POINT, NO_PARAMETERS, firing).getDelay();
        return keep(
                2 * (seen.getRange() + slantM) / Constants.SPEED_OF_LIGHT,
                Math.toDegrees(seen.getAzimuth()),
                Math.toDegrees(seen.getElevation()));
    }

    /** Makes the next shot the one that is fired this long after the start. */
    public void skipTo(long ns) {
        sinceNs = ns - STEP_NS;
    }

    /** Keeps the results for the test of the peers, and returns a value that needs them all, for JMH. */
    private double keep(double newFlightTimeS, double newAzimuthDeg, double newElevationDeg) {
        flightTimeS = newFlightTimeS;
        azimuthDeg = newAzimuthDeg;
        elevationDeg = newElevationDeg;
        return flightTimeS + azimuthDeg + elevationDeg;
    }

    private long nextNs() {
        sinceNs = sinceNs < PASS_NS ? sinceNs + STEP_NS : 0;
        return sinceNs;
    }
}
