package org.taud.models.vlbi;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Horizon;
import org.taud.models.sky.EarthRotation;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Motion;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/**
 * Computes VLBI delays in vacuum for quasars and spacecraft. Not thread-safe.
 * <ul>
 * <li>A quasar has the consensus model of the IERS Conventions (2010), eq. 11.9.
 * <li>An orbit around the Sun or the barycentre has the model of Sekido and Fukushima (2006), eq. 20.
 * <li>An orbit around the Earth has a light-time solution of both legs in the GCRS.
 * </ul>
 *
 * <p>Stations move with their plates and the solid tide, and have axis offsets. Ocean loading, the pole tide and
 * changes of the Earth's orientation within a day are left out.
 */
public final class DelayModel {
    /** The step is short enough for a low orbit, and long enough that rounding stays under 0.1 ps/s. */
    private static final double RATE_STEP_S = 0.1;

    /** The margin covers the steps for the rate, and the light time across the Earth. */
    private static final double EMISSION_MARGIN_S = 0.5;

    private static final int MAX_REASONS_SHOWN = 3;

    /** The geometry at one instant. The stations are in the ITRF. */
    private record Geometry(SolarSystemState state, Wavefront wave, Vector3D itrf1M, Vector3D itrf2M) {
        double delayS() {
            return wave.delayS(itrf2M);
        }

        /** Returns roughly when a spacecraft sent the wavefront. */
        Epoch emission() {
            return state.attitude().tt().plus(-wave.distanceM() / SolarSystemState.C);
        }

        Vector3D gcrsM(Vector3D itrfM) {
            return state.attitude().toGcrs(itrfM, 0).positionM();
        }

        /**
         * Returns the unit vector in the ITRF along which a telescope there would point, with aberration and in vacuum.
         */
        Vector3D pointing(Vector3D itrfM) {
            Motion station = state.attitude().toGcrs(itrfM, 0);
            Vector3D velocityMPerS = station.velocityMPerS().add(wave.frameVelocityMPerS());
            return state.attitude()
                    .toItrf(wave.direction(station.positionM())
                            .add(1 / SolarSystemState.C, velocityMPerS)
                            .normalize());
        }
    }

    private final EarthRotation rotation;
    private final SolarSystem system;
    private final boolean isRigid;
    private final Map<Antenna, Horizon> horizons = new WeakHashMap<>();

    /**
     * Creates a model.
     *
     * @param eop the Earth's orientation over the times that will be asked for
     * @param system the Earth, Sun, Moon and planets. A barycentric orbit needs the Earth that it was made with
     * @param isRigid whether to leave out the solid tide, the axis offsets and the celestial pole's offsets
     */
    public DelayModel(EopTable eop, SolarSystem system, boolean isRigid) {
        rotation = new EarthRotation(eop, !isRigid);
        this.system = system;
        this.isRigid = isRigid;
    }

    /**
     * {@return the delay of station 2 against station 1, with its rate} Swapping the stations moves the epoch, and so
     * changes more than the sign.
     *
     * @param time when the wavefront reaches station 1
     * @param station1 the reference station
     * @param station2 the remote station
     * @param source what both observe, which may be below the horizon
     * @throws NotCoveredException if the EOP table, the orbit or the ephemeris does not cover the time and 0.2 s either
     *     side
     */
    public Delay delay(Utc time, Antenna station1, Antenna station2, RadioSource source) {
        return delay(Epoch.of(time), station1, station2, source);
    }

    Delay delay(Epoch tt, Antenna station1, Antenna station2, RadioSource source) {
        return onOneArc(
                source,
                arc -> baseline(geometry(tt, station1, station2, arc), station1, station2)
                        .withRate(rate(tt, station1, station2, arc)));
    }

    /**
     * Returns delays without rates, at rising times after a start. The list is empty if a table ends between those
     * times, or if the orbit may have a discontinuity there.
     */
    List<Delay> delaysIfSmooth(Epoch start, double[] timesS, Antenna station1, Antenna station2, RadioSource source) {
        try {
            List<Geometry> geometries = Arrays.stream(timesS)
                    .mapToObj(
                            seconds -> onOneArc(source, arc -> geometry(start.plus(seconds), station1, station2, arc)))
                    .toList();
            if (source instanceof RadioSource.Spacecraft craft) {
                Epoch from = geometries.get(0).emission().plus(-EMISSION_MARGIN_S);
                Epoch to = geometries.get(geometries.size() - 1).emission().plus(EMISSION_MARGIN_S);
                if (!craft.arcs().stream().allMatch(arc -> arc.isEven(from, to))) {
                    return List.of();
                }
            }
            return geometries.stream()
                    .map(geometry -> baseline(geometry, station1, station2))
                    .toList();
        } catch (NotCoveredException e) {
            return List.of();
        }
    }

    /**
     * {@return the delay of a station against the geocentre}
     *
     * @param tt when the wavefront reaches the geocentre, in TT
     * @param station the telescope
     * @param source what it observes, which may be below the horizon
     * @throws NotCoveredException if the EOP table, the orbit or the ephemeris does not cover the time
     */
    public GeocentricDelay fromGeocentre(Epoch tt, Antenna station, RadioSource source) {
        return onOneArc(source, arc -> geocentric(tt, station, arc));
    }

    /**
     * Solves on the last arc that covers all that is needed. A rate across two arcs would include the jump between
     * them.
     */
    private static <T> T onOneArc(RadioSource source, Function<RadioSource, T> solve) {
        if (!(source instanceof RadioSource.Spacecraft craft)) {
            return solve.apply(source);
        }
        var reasons = new LinkedHashSet<String>();
        for (int i = craft.arcs().size() - 1; i >= 0; i--) {
            try {
                return solve.apply(new RadioSource.Spacecraft(craft.arcs().get(i)));
            } catch (NotCoveredException e) {
                reasons.add(String.valueOf(e.getMessage()));
            }
        }
        throw new NotCoveredException(reasons.stream().limit(MAX_REASONS_SHOWN).collect(Collectors.joining("; ")));
    }

    /** The rate is the five-point central difference of the delay. */
    private double rate(Epoch tt, Antenna station1, Antenna station2, RadioSource source) {
        DoubleUnaryOperator changeS =
                halfS -> geometry(tt.plus(halfS), station1, station2, source).delayS()
                        - geometry(tt.plus(-halfS), station1, station2, source).delayS();
        return (8 * changeS.applyAsDouble(RATE_STEP_S) - changeS.applyAsDouble(2 * RATE_STEP_S)) / (12 * RATE_STEP_S);
    }

    /** The result has no rate. */
    private Delay baseline(Geometry now, Antenna station1, Antenna station2) {
        Vector3D x1 = now.gcrsM(now.itrf1M);
        Vector3D x2 = now.gcrsM(now.itrf2M);
        Vector3D baselineM = x2.subtract(x1);
        Vector3D toSource = now.wave.direction(x1).add(now.wave.direction(x2)).normalize();
        Vector3D east = east(toSource);
        return new Delay(
                now.delayS(),
                Double.NaN,
                elevationDeg(station1, now.pointing(now.itrf1M)),
                elevationDeg(station2, now.pointing(now.itrf2M)),
                baselineM.dotProduct(east),
                baselineM.dotProduct(toSource.crossProduct(east)),
                doubt(now));
    }

    private GeocentricDelay geocentric(Epoch tt, Antenna station, RadioSource source) {
        Geometry rigid =
                geometry(new SolarSystemState(rotation.at(tt), system), Vector3D.ZERO, station.positionM(tt), source);
        Vector3D itrfM = isRigid ? rigid.itrf2M : displacedM(station, rigid.itrf2M, rigid);
        Vector3D pointing = rigid.pointing(itrfM);
        Vector3D toSource = rigid.wave.direction(Vector3D.ZERO);
        double delayS = rigid.wave.delayS(itrfM);
        // A near source that moves across the sky moves by a larger angle as seen from a station that is nearer to it.
        Vector3D leverM =
                rigid.gcrsM(itrfM).scalarMultiply(1 / (1 + SolarSystemState.C * delayS / rigid.wave.distanceM()));
        return new GeocentricDelay(
                delayS,
                horizon(station).azimuthDeg(pointing.getX(), pointing.getY(), pointing.getZ()),
                elevationDeg(station, pointing),
                leverM.dotProduct(east(toSource)),
                leverM.dotProduct(toSource.crossProduct(east(toSource))),
                doubt(rigid));
    }

    /** The bounds are for the worst direction on the sky. */
    private Doubt doubt(Geometry geometry) {
        Vector3D baselineS = geometry.itrf2M.subtract(geometry.itrf1M).scalarMultiply(1 / SolarSystemState.C);
        return new Doubt(
                geometry.state.attitude().angleSigmaRad() * Math.hypot(baselineS.getX(), baselineS.getY()),
                geometry.wave instanceof BarycentricWave && system.hasAnalyticEarth()
                        ? SolarSystem.ANALYTIC_EARTH_ERROR_M / geometry.wave.distanceM() * baselineS.getNorm()
                        : 0);
    }

    private Geometry geometry(Epoch tt, Antenna station1, Antenna station2, RadioSource source) {
        var state = new SolarSystemState(rotation.at(tt), system);
        Geometry rigid = geometry(state, station1.positionM(tt), station2.positionM(tt), source);
        return isRigid
                ? rigid
                : geometry(
                        state,
                        displacedM(station1, rigid.itrf1M, rigid),
                        displacedM(station2, rigid.itrf2M, rigid),
                        source);
    }

    private static Geometry geometry(SolarSystemState state, Vector3D itrf1M, Vector3D itrf2M, RadioSource source) {
        Vector3D x1 = state.attitude().toGcrs(itrf1M, 0).positionM();
        if (source instanceof RadioSource.Quasar quasar) {
            return new Geometry(state, new PlaneWave(state, x1, quasar), itrf1M, itrf2M);
        }
        Trajectory orbit = ((RadioSource.Spacecraft) source).arcs().get(0);
        Wavefront wave = orbit.centre() == Trajectory.Centre.EARTH
                ? new GeocentricWave(state.attitude(), x1, orbit)
                : new BarycentricWave(state, x1, orbit);
        return new Geometry(state, wave, itrf1M, itrf2M);
    }

    private Vector3D displacedM(Antenna antenna, Vector3D itrfM, Geometry rigid) {
        return itrfM.add(SolidTide.displacementM(itrfM, rigid.state))
                .add(antenna.toMovingAxisM(rigid.pointing(itrfM), horizon(antenna)));
    }

    private static Vector3D east(Vector3D toSource) {
        return new Vector3D(toSource.getAlpha() + Math.PI / 2, 0);
    }

    private Horizon horizon(Antenna antenna) {
        return horizons.computeIfAbsent(antenna, key -> new Horizon(key.site()));
    }

    private double elevationDeg(Antenna antenna, Vector3D pointing) {
        return horizon(antenna).elevationDeg(pointing.getX(), pointing.getY(), pointing.getZ());
    }
}
