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

/** Computes VLBI delays for quasars and spacecraft. Not thread-safe. */
public final class DelayModel {
    /** Short enough for a low orbit, and long enough that rounding stays under 0.1 ps/s. */
    private static final double RATE_STEP_S = 0.1;

    /** For the rate's steps, and the light time across the Earth. */
    private static final double EMISSION_MARGIN_S = 0.5;

    private static final int MISSES_SHOWN = 3;

    /** One instant's geometry. Stations are in the ITRF. */
    private record View(SolarSystemState sky, Wavefront wave, Vector3D itrf1M, Vector3D itrf2M) {
        double delayS() {
            return wave.delayS(itrf2M);
        }

        /** Of a spacecraft's wavefront, roughly. */
        Epoch emission() {
            return sky.attitude().tt().plus(-wave.distanceM() / SolarSystemState.C);
        }

        Vector3D gcrsM(Vector3D itrfM) {
            return sky.attitude().toGcrs(itrfM, 0).positionM();
        }

        /** In the ITRF, as a telescope there would point in vacuum. */
        Vector3D pointing(Vector3D itrfM) {
            Motion station = sky.attitude().toGcrs(itrfM, 0);
            Vector3D velocityMPerS = station.velocityMPerS().add(wave.frameVelocityMPerS());
            return sky.attitude()
                    .toItrf(wave.direction(station.positionM())
                            .add(1 / SolarSystemState.C, velocityMPerS)
                            .normalize());
        }
    }

    private final EarthRotation rotation;
    private final SolarSystem system;
    private final boolean isRigid;
    private final Map<Antenna, Horizon> horizons = new WeakHashMap<>();

    /** A rigid Earth has no tide, no axis offsets and no offsets of the celestial pole. */
    public DelayModel(EopTable eop, SolarSystem system, boolean isRigid) {
        rotation = new EarthRotation(eop, !isRigid);
        this.system = system;
        this.isRigid = isRigid;
    }

    /**
     * For the wavefront that reaches station 1 at this time.
     *
     * @throws NotCoveredException if the EOP table, the orbit or the ephemeris does not cover it, and 0.2 s either side
     */
    public Delay delay(Utc time, Antenna station1, Antenna station2, RadioSource source) {
        return delay(Epoch.of(time), station1, station2, source);
    }

    Delay delay(Epoch tt, Antenna station1, Antenna station2, RadioSource source) {
        return onOneArc(
                source,
                arc -> baseline(view(tt, station1, station2, arc), station1, station2)
                        .withRate(rate(tt, station1, station2, arc)));
    }

    /** Delays without rates, at rising times after a start. None if a table ends or an orbit may break between them. */
    List<Delay> smoothStretch(Epoch start, double[] timesS, Antenna station1, Antenna station2, RadioSource source) {
        try {
            List<View> views = Arrays.stream(timesS)
                    .mapToObj(seconds -> onOneArc(source, arc -> view(start.plus(seconds), station1, station2, arc)))
                    .toList();
            if (source instanceof RadioSource.Spacecraft craft) {
                Epoch from = views.get(0).emission().plus(-EMISSION_MARGIN_S);
                Epoch to = views.get(views.size() - 1).emission().plus(EMISSION_MARGIN_S);
                if (!craft.arcs().stream().allMatch(arc -> arc.isEven(from, to))) {
                    return List.of();
                }
            }
            return views.stream()
                    .map(view -> baseline(view, station1, station2))
                    .toList();
        } catch (NotCoveredException e) {
            return List.of();
        }
    }

    /** For the wavefront that reaches the geocentre at this time. Throws {@link NotCoveredException} as {@link #delay} does. */
    public GeocentricDelay fromGeocentre(Epoch tt, Antenna station, RadioSource source) {
        return onOneArc(source, arc -> geocentric(tt, station, arc));
    }

    /** A rate that was taken across two arcs would hold the jump between them. */
    private static <T> T onOneArc(RadioSource source, Function<RadioSource, T> solve) {
        if (!(source instanceof RadioSource.Spacecraft craft)) {
            return solve.apply(source);
        }
        var misses = new LinkedHashSet<String>();
        for (int i = craft.arcs().size() - 1; i >= 0; i--) {
            try {
                return solve.apply(new RadioSource.Spacecraft(craft.arcs().get(i)));
            } catch (NotCoveredException e) {
                misses.add(String.valueOf(e.getMessage()));
            }
        }
        throw new NotCoveredException(misses.stream().limit(MISSES_SHOWN).collect(Collectors.joining("; ")));
    }

    private double rate(Epoch tt, Antenna station1, Antenna station2, RadioSource source) {
        DoubleUnaryOperator changeS =
                halfS -> view(tt.plus(halfS), station1, station2, source).delayS()
                        - view(tt.plus(-halfS), station1, station2, source).delayS();
        return (8 * changeS.applyAsDouble(RATE_STEP_S) - changeS.applyAsDouble(2 * RATE_STEP_S)) / (12 * RATE_STEP_S);
    }

    /** Without its rate. */
    private Delay baseline(View now, Antenna station1, Antenna station2) {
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
        View rigid = view(new SolarSystemState(rotation.at(tt), system), Vector3D.ZERO, station.positionM(tt), source);
        Vector3D itrfM = isRigid ? rigid.itrf2M : displacedM(station, rigid.itrf2M, rigid);
        Vector3D pointing = rigid.pointing(itrfM);
        Vector3D toSource = rigid.wave.direction(Vector3D.ZERO);
        double delayS = rigid.wave.delayS(itrfM);
        // A near source that moves on the sky moves further as seen from a station that is nearer still.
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

    /** For the worst direction on the sky. */
    private Doubt doubt(View view) {
        Vector3D baselineS = view.itrf2M.subtract(view.itrf1M).scalarMultiply(1 / SolarSystemState.C);
        return new Doubt(
                view.sky.attitude().angleSigmaRad() * Math.hypot(baselineS.getX(), baselineS.getY()),
                view.wave instanceof BarycentricWave && system.hasAnalyticEarth()
                        ? SolarSystem.ANALYTIC_EARTH_ERROR_M / view.wave.distanceM() * baselineS.getNorm()
                        : 0);
    }

    private View view(Epoch tt, Antenna station1, Antenna station2, RadioSource source) {
        var sky = new SolarSystemState(rotation.at(tt), system);
        View rigid = view(sky, station1.positionM(tt), station2.positionM(tt), source);
        return isRigid
                ? rigid
                : view(
                        sky,
                        displacedM(station1, rigid.itrf1M, rigid),
                        displacedM(station2, rigid.itrf2M, rigid),
                        source);
    }

    private static View view(SolarSystemState sky, Vector3D itrf1M, Vector3D itrf2M, RadioSource source) {
        Vector3D x1 = sky.attitude().toGcrs(itrf1M, 0).positionM();
        if (source instanceof RadioSource.Quasar quasar) {
            return new View(sky, new PlaneWave(sky, x1, quasar), itrf1M, itrf2M);
        }
        Trajectory orbit = ((RadioSource.Spacecraft) source).arcs().get(0);
        Wavefront wave = orbit.centre() == Trajectory.Centre.EARTH
                ? new GeocentricWave(sky.attitude(), x1, orbit)
                : new BarycentricWave(sky, x1, orbit);
        return new View(sky, wave, itrf1M, itrf2M);
    }

    private Vector3D displacedM(Antenna antenna, Vector3D itrfM, View rigid) {
        return itrfM.add(SolidTide.displacementM(itrfM, rigid.sky))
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
