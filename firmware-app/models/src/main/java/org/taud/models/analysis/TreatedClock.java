package org.taud.models.analysis;

import org.taud.models.math.LeastSquares;

/** A clock's offsets under one {@link Treatment}. */
public final class TreatedClock {
    /** Twelve hours resolve once from twice per revolution in low orbit. A higher one needs this many revolutions. */
    private static final double SEGMENT_S = 43_200;

    private static final double SEGMENT_REVOLUTIONS = 4;

    private final double periodS;
    private final double[] offsetsS;
    private final double[] detrendedS;
    private final LeastSquares fit;
    private final Welch welch;

    TreatedClock(double[] timesS, double[] offsetsS, Intervals intervals, double periodS, int degree) {
        this.periodS = periodS;
        this.offsetsS = offsetsS;
        fit = new LeastSquares(
                Intervals.joined(intervals.harmonics(periodS), intervals.polynomials(degree)),
                intervals.frequencies(offsetsS));
        detrendedS = LeastSquares.detrended(timesS, offsetsS, degree + 1);
        double spanS = timesS[timesS.length - 1] - timesS[0];
        welch = new Welch(timesS, detrendedS, Math.min(spanS, Math.max(SEGMENT_S, SEGMENT_REVOLUTIONS * periodS)));
    }

    public double offsetS(int sample) {
        return offsetsS[sample];
    }

    /** Less a polynomial. */
    public double detrendedS(int sample) {
        return detrendedS[sample];
    }

    public double detrendedRmsS() {
        return Math.sqrt(LeastSquares.sumOfSquares(detrendedS) / detrendedS.length);
    }

    /** The amplitude in phase of a sinusoid that was fitted to the frequency. */
    public double oncePerRevolutionS() {
        return Math.hypot(fit.coefficient(0), fit.coefficient(1));
    }

    public double twicePerRevolutionS() {
        return Math.hypot(fit.coefficient(2), fit.coefficient(3));
    }

    /** The amplitude in Welch's spectrum of the detrended phase. It includes the noise near that frequency. */
    public double spectrumS(double cyclesPerRevolution) {
        return welch.amplitude(cyclesPerRevolution / periodS);
    }
}
