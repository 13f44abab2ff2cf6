package org.taud.models.internal.vlbi;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Delay;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.DelaySeries;
import org.taud.models.vlbi.RadioSource;

/**
 * Speeds up many delays that lie close in time. The first few in each piece of {@link DelaySeries#PIECE_S} seconds of
 * one baseline and source come from the model. Later ones come from a {@link DelaySeries} fitted to that piece. Not
 * thread-safe.
 */
public final class DelayCache {
    /** After this many delays the model has cost as much time as a fit does. */
    private static final int REQUESTS_BEFORE_FIT = 4;

    /** This is about twice the number of baselines of ninety stations. Beyond it the cache starts again. */
    private static final int MAX_PIECES = 8192;

    private static final long PIECE_NS = DelaySeries.PIECE_S * 1_000_000_000L;

    private record Piece(Utc start, Antenna station1, Antenna station2, String source) {}

    private final DelayModel model;
    private final Map<Piece, Integer> requests = new HashMap<>();
    private final Map<Piece, DelaySeries> fitted = new HashMap<>();
    private final Function<String, RadioSource> sources;

    /**
     * Starts with no series fitted.
     *
     * @param model computes the delays
     * @param sources finds a source by its name
     */
    public DelayCache(DelayModel model, Function<String, RadioSource> sources) {
        this.model = model;
        this.sources = sources;
    }

    /**
     * Gives one vacuum delay, with the units, signs and limits of {@link DelayModel#delay}.
     *
     * @param time when the wavefront reaches station 1
     * @param station1 the reference antenna
     * @param station2 the other antenna
     * @param source the name of the source
     * @return the arrival at station 2 minus that at station 1, with its rate and geometry
     */
    public Delay delay(Utc time, Antenna station1, Antenna station2, String source) {
        long intoNs = time.nanoOfDay() % PIECE_NS;
        var piece = new Piece(new Utc(time.mjd(), time.nanoOfDay() - intoNs), station1, station2, source);
        DelaySeries series = fitted.get(piece);
        if (series == null) {
            if (requests.size() == MAX_PIECES) {
                requests.clear();
                fitted.clear();
            }
            if (requests.merge(piece, 1, Integer::sum) <= REQUESTS_BEFORE_FIT) {
                return model.delay(time, station1, station2, sources.apply(source));
            }
            series =
                    new DelaySeries(model, piece.start, DelaySeries.PIECE_S, station1, station2, sources.apply(source));
            fitted.put(piece, series);
        }
        series.at(intoNs / 1e9);
        return new Delay(
                series.delayS(),
                series.rate(),
                series.elevation1Deg(),
                series.elevation2Deg(),
                series.uM(),
                series.vM(),
                series.doubt());
    }
}
