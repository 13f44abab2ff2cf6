package org.taud.cli.vlbi;

import java.util.HashMap;
import java.util.Map;
import org.taud.formats.vlbi.RadioSources;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Delay;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.DelaySeries;

/** Answers rows from the model, and from a {@link DelaySeries} once a few have asked for the same minutes of one scan. */
final class DenseRows {
    /** By then the model has cost what the fit will. */
    private static final int ROWS_BEFORE_FIT = 4;

    /** Twice the baselines of ninety stations. */
    private static final int MAX_STRETCHES = 8192;

    private static final long PIECE_NS = DelaySeries.PIECE_S * 1_000_000_000L;

    private record Stretch(Utc start, Antenna station1, Antenna station2, String source) {}

    private final DelayModel model;
    private final Map<Stretch, Integer> rows = new HashMap<>();
    private final Map<Stretch, DelaySeries> fitted = new HashMap<>();
    private final RadioSources sources;

    DenseRows(DelayModel model, RadioSources sources) {
        this.model = model;
        this.sources = sources;
    }

    Delay delay(Utc time, Antenna station1, Antenna station2, String source) {
        long intoNs = time.nanoOfDay() % PIECE_NS;
        var stretch = new Stretch(new Utc(time.mjd(), time.nanoOfDay() - intoNs), station1, station2, source);
        DelaySeries series = fitted.get(stretch);
        if (series == null) {
            if (rows.size() == MAX_STRETCHES) {
                rows.clear();
                fitted.clear();
            }
            if (rows.merge(stretch, 1, Integer::sum) <= ROWS_BEFORE_FIT) {
                return model.delay(time, station1, station2, sources.find(source));
            }
            series = new DelaySeries(
                    model, stretch.start, DelaySeries.PIECE_S, station1, station2, sources.find(source));
            fitted.put(stretch, series);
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
