package org.taud.models.vlbi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.taud.models.math.Polynomial;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/**
 * One baseline's view of one source over a span of time, for delays by the thousand. It fits polynomials to a {@link
 * DelayModel}, checked to 0.1 ps between their nodes, so that {@link #at} allocates nothing. Where none fits, as at a
 * manoeuvre or an orbit's end, it asks the model itself. Not thread-safe.
 */
public final class DelaySeries {
    /** The longest that one polynomial serves. Fitting it costs as much as four of the model's own delays. */
    public static final int PIECE_S = 240;

    private static final int LONGEST_S = 10 * Utc.S_PER_DAY;
    private static final double SHORTEST_PIECE_S = 15;
    private static final int NODES = 9;
    private static final Piece NOWHERE = unfit(0);

    /** Chebyshev's extrema, from -1 to 1. Every other one is a node, and those between are the check. */
    private static final double[] SAMPLES = IntStream.range(0, 2 * NODES - 1)
            .mapToDouble(i -> -Math.cos(Math.PI * i / (2 * NODES - 2)))
            .toArray();

    /** Each with its most misfit over a whole piece. A shorter piece is allowed less, which keeps the rate as good. */
    private enum Term {
        DELAY_S(Delay::delayS, 1e-13),
        ELEVATION1_DEG(Delay::elevation1Deg, 1e-7),
        ELEVATION2_DEG(Delay::elevation2Deg, 1e-7),
        U_M(Delay::uM, 1e-4),
        V_M(Delay::vM, 1e-4);

        @SuppressWarnings("ImmutableEnumChecker") // an accessor
        private final ToDoubleFunction<Delay> of;

        private final double tolerance;

        Term(ToDoubleFunction<Delay> of, double tolerance) {
            this.of = of;
            this.tolerance = tolerance;
        }
    }

    /** It has a polynomial for each term, or none. */
    private record Piece(double fromS, Map<Term, Polynomial> polynomials, Doubt doubt) {}

    private final DelayModel model;
    private final Epoch start;
    private final double durationS;
    private final Antenna station1;
    private final Antenna station2;
    private final RadioSource source;
    private final List<Piece> pieces = new ArrayList<>();
    private final double[] startsS;

    private Piece piece = NOWHERE;
    private double intoPieceS;
    private Delay unfitted = Delay.UNKNOWN;

    /** For up to ten days. */
    public DelaySeries(
            DelayModel model, Utc start, double durationS, Antenna station1, Antenna station2, RadioSource source) {
        if (!(durationS > 0 && durationS <= LONGEST_S)) {
            throw new IllegalArgumentException("durationS is " + durationS + ": expected over 0, up to " + LONGEST_S);
        }
        this.model = model;
        this.start = Epoch.of(start);
        this.durationS = durationS;
        this.station1 = station1;
        this.station2 = station2;
        this.source = source;
        int count = (int) Math.ceil(durationS / PIECE_S);
        IntStream.range(0, count).forEach(i -> cover(durationS * i / count, durationS / count));
        startsS = pieces.stream().mapToDouble(Piece::fromS).toArray();
    }

    /**
     * Moves to the wavefront that reaches station 1 this long after the start. The other methods describe it, as those
     * of a {@link Delay} do.
     *
     * @throws NotCoveredException outside the span, and where {@link DelayModel#delay} does
     */
    public DelaySeries at(double seconds) {
        piece = NOWHERE; // so that no old value outlives a throw
        unfitted = Delay.UNKNOWN;
        piece = pieces.get(indexAt(seconds));
        intoPieceS = seconds - piece.fromS;
        if (piece.polynomials.isEmpty()) {
            unfitted = model.delay(start.plus(seconds), station1, station2, source);
        }
        return this;
    }

    public double delayS() {
        return value(Term.DELAY_S);
    }

    public double rate() {
        Polynomial delay = piece.polynomials.get(Term.DELAY_S);
        return delay == null ? unfitted.rate() : delay.slope(intoPieceS);
    }

    public double elevation1Deg() {
        return value(Term.ELEVATION1_DEG);
    }

    public double elevation2Deg() {
        return value(Term.ELEVATION2_DEG);
    }

    public double uM() {
        return value(Term.U_M);
    }

    public double vM() {
        return value(Term.V_M);
    }

    public Doubt doubt() {
        return piece.polynomials.isEmpty() ? unfitted.doubt() : piece.doubt;
    }

    private double value(Term term) {
        Polynomial polynomial = piece.polynomials.get(term);
        return polynomial == null ? term.of.applyAsDouble(unfitted) : polynomial.value(intoPieceS);
    }

    private int indexAt(double seconds) {
        if (!(seconds >= 0 && seconds <= durationS)) {
            throw new NotCoveredException("second " + seconds + " is outside the series, which lasts " + durationS);
        }
        int found = Arrays.binarySearch(startsS, Math.abs(seconds));
        return found >= 0 ? found : -found - 2;
    }

    private void cover(double fromS, double lengthS) {
        Piece fitted = fit(fromS, lengthS);
        if (fitted.polynomials.isEmpty() && lengthS >= 2 * SHORTEST_PIECE_S) {
            cover(fromS, lengthS / 2);
            cover(fromS + lengthS / 2, lengthS / 2);
        } else {
            pieces.add(fitted);
        }
    }

    private Piece fit(double fromS, double lengthS) {
        double[] timesS = Arrays.stream(SAMPLES).map(x -> lengthS * (x + 1) / 2).toArray();
        List<Delay> samples = model.smoothStretch(start.plus(fromS), timesS, station1, station2, source);
        if (samples.isEmpty()) {
            return unfit(fromS);
        }
        var polynomials = new EnumMap<Term, Polynomial>(Term.class);
        for (Term term : Term.values()) {
            var polynomial = new Polynomial(NODES);
            for (int node = 0; node < timesS.length; node += 2) {
                polynomial.add(timesS[node], term.of.applyAsDouble(samples.get(node)));
            }
            for (int check = 1; check < timesS.length; check += 2) {
                double misfit = polynomial.value(timesS[check]) - term.of.applyAsDouble(samples.get(check));
                if (!(Math.abs(misfit) <= term.tolerance * lengthS / PIECE_S)) {
                    return unfit(fromS);
                }
            }
            polynomials.put(term, polynomial);
        }
        return new Piece(fromS, polynomials, samples.get(samples.size() - 1).doubt());
    }

    private static Piece unfit(double fromS) {
        return new Piece(fromS, Map.of(), Delay.UNKNOWN.doubt());
    }
}
