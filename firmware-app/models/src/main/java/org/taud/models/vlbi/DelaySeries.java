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
 * The delays of one baseline and one source over a span of time, for callers that need thousands. It fits polynomials
 * to a {@link DelayModel}, and checks them to 0.1 ps between their nodes, so that {@link #at} allocates nothing. Where
 * none fits, as at a manoeuvre or an orbit's end, it calls the model itself. The results are NaN until {@link #at}
 * succeeds. Not thread-safe.
 */
public final class DelaySeries {
    /** The most seconds that one polynomial covers. Fitting it costs as much as four of the model's own delays. */
    public static final int PIECE_S = 240;

    private static final int MAX_DURATION_S = 10 * Utc.S_PER_DAY;
    private static final double MIN_PIECE_S = 15;
    private static final int NODES = 9;
    private static final Piece NO_PIECE = withoutPolynomials(0);

    /** These are the Chebyshev extrema from -1 to 1. Every other one is a node, and those between check the fit. */
    private static final double[] SAMPLES = IntStream.range(0, 2 * NODES - 1)
            .mapToDouble(i -> -Math.cos(Math.PI * i / (2 * NODES - 2)))
            .toArray();

    /**
     * Each term has a tolerance for a whole piece. A shorter piece is allowed less, which keeps the rate as accurate.
     */
    private enum Term {
        DELAY_S(Delay::delayS, 1e-13),
        ELEVATION1_DEG(Delay::elevation1Deg, 1e-7),
        ELEVATION2_DEG(Delay::elevation2Deg, 1e-7),
        U_M(Delay::uM, 1e-4),
        V_M(Delay::vM, 1e-4);

        @SuppressWarnings("ImmutableEnumChecker") // The function is an accessor, and has no state.
        private final ToDoubleFunction<Delay> of;

        private final double tolerance;

        Term(ToDoubleFunction<Delay> of, double tolerance) {
            this.of = of;
            this.tolerance = tolerance;
        }
    }

    /** A piece has a polynomial for each term, or none at all. */
    private record Piece(double fromS, Map<Term, Polynomial> polynomials, Doubt doubt) {}

    private final DelayModel model;
    private final Epoch start;
    private final double durationS;
    private final Antenna station1;
    private final Antenna station2;
    private final RadioSource source;
    private final List<Piece> pieces = new ArrayList<>();
    private final double[] startsS;

    private Piece piece = NO_PIECE;
    private double intoPieceS;
    private Delay fromModel = Delay.UNKNOWN;

    /**
     * Fits the polynomials for the whole span.
     *
     * @param model the model to sample
     * @param start the beginning of the span, as a time of arrival at station 1
     * @param durationS its length in seconds, over 0 and up to ten days
     * @param station1 the reference station
     * @param station2 the remote station
     * @param source what both observe
     * @throws IllegalArgumentException if the duration is out of range
     */
    public DelaySeries(
            DelayModel model, Utc start, double durationS, Antenna station1, Antenna station2, RadioSource source) {
        if (!(durationS > 0 && durationS <= MAX_DURATION_S)) {
            throw new IllegalArgumentException(
                    "durationS is " + durationS + ": expected over 0, up to " + MAX_DURATION_S);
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
     * Selects the wavefront that the other methods describe.
     *
     * @param seconds the time after the start at which it reaches station 1, from 0 to the duration
     * @return this series
     * @throws NotCoveredException outside the span, and where {@link DelayModel#delay} throws it
     */
    public DelaySeries at(double seconds) {
        piece = NO_PIECE; // No old value must remain if this method throws.
        fromModel = Delay.UNKNOWN;
        piece = pieces.get(indexAt(seconds));
        intoPieceS = seconds - piece.fromS;
        if (piece.polynomials.isEmpty()) {
            fromModel = model.delay(start.plus(seconds), station1, station2, source);
        }
        return this;
    }

    /** {@return the arrival at station 2 minus the arrival at station 1, in seconds of TT and in vacuum} */
    public double delayS() {
        return value(Term.DELAY_S);
    }

    /** {@return the change of the delay, in seconds per second} */
    public double rate() {
        Polynomial delay = piece.polynomials.get(Term.DELAY_S);
        return delay == null ? fromModel.rate() : delay.slope(intoPieceS);
    }

    /** {@return the elevation at station 1, from -90° to 90°, with aberration and without refraction} */
    public double elevation1Deg() {
        return value(Term.ELEVATION1_DEG);
    }

    /** {@return the elevation at station 2, from -90° to 90°, with aberration and without refraction} */
    public double elevation2Deg() {
        return value(Term.ELEVATION2_DEG);
    }

    /** {@return station 2 minus station 1 in metres, projected towards the east on the ICRF's sky} */
    public double uM() {
        return value(Term.U_M);
    }

    /** {@return station 2 minus station 1 in metres, projected towards the north on the ICRF's sky} */
    public double vM() {
        return value(Term.V_M);
    }

    /**
     * {@return the delay's uncertainty from UT1 and from the Earth's ephemeris} Where a polynomial serves, it is the
     * uncertainty at that polynomial's end.
     */
    public Doubt doubt() {
        return piece.polynomials.isEmpty() ? fromModel.doubt() : piece.doubt;
    }

    private double value(Term term) {
        Polynomial polynomial = piece.polynomials.get(term);
        return polynomial == null ? term.of.applyAsDouble(fromModel) : polynomial.value(intoPieceS);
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
        if (fitted.polynomials.isEmpty() && lengthS >= 2 * MIN_PIECE_S) {
            cover(fromS, lengthS / 2);
            cover(fromS + lengthS / 2, lengthS / 2);
        } else {
            pieces.add(fitted);
        }
    }

    private Piece fit(double fromS, double lengthS) {
        double[] timesS = Arrays.stream(SAMPLES).map(x -> lengthS * (x + 1) / 2).toArray();
        List<Delay> samples = model.delaysIfSmooth(start.plus(fromS), timesS, station1, station2, source);
        if (samples.isEmpty()) {
            return withoutPolynomials(fromS);
        }
        var polynomials = new EnumMap<Term, Polynomial>(Term.class);
        for (Term term : Term.values()) {
            var polynomial = new Polynomial(NODES);
            for (int node = 0; node < timesS.length; node += 2) {
                polynomial.add(timesS[node], term.of.applyAsDouble(samples.get(node)));
            }
            for (int check = 1; check < timesS.length; check += 2) {
                double error = polynomial.value(timesS[check]) - term.of.applyAsDouble(samples.get(check));
                if (!(Math.abs(error) <= term.tolerance * lengthS / PIECE_S)) {
                    return withoutPolynomials(fromS);
                }
            }
            polynomials.put(term, polynomial);
        }
        return new Piece(fromS, polynomials, samples.get(samples.size() - 1).doubt());
    }

    private static Piece withoutPolynomials(double fromS) {
        return new Piece(fromS, Map.of(), Delay.UNKNOWN.doubt());
    }
}
