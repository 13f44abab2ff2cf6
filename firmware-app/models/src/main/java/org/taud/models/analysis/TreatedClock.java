package org.taud.models.analysis;

import org.taud.models.math.LeastSquares;

/** A clock's offsets under one {@link Treatment}. */
public final class TreatedClock {
    /** Segments of twelve hours separate once from twice per revolution in low orbit. */
    private static final double SEGMENT_S = 43_200;

    /** In a higher orbit, a segment needs this many revolutions. */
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

    /**
     * {@return the clock's offset minus the treatment's model in seconds, positive if the clock is ahead}
     *
     * @param sample its index, from 0
     */
    public double offsetS(int sample) {
        return offsetsS[sample];
    }

    /**
     * {@return that offset minus its least-squares polynomial, in seconds}
     *
     * @param sample its index, from 0
     */
    public double detrendedS(int sample) {
        return detrendedS[sample];
    }

    /** {@return the rms of the detrended offsets, in seconds} */
    public double detrendedRmsS() {
        return Math.sqrt(LeastSquares.sumOfSquares(detrendedS) / detrendedS.length);
    }

    /** {@return the amplitude of the phase at once per revolution in seconds, from a fit to the frequency} */
    public double oncePerRevolutionS() {
        return Math.hypot(fit.coefficient(0), fit.coefficient(1));
    }

    /** {@return the amplitude of the phase at twice per revolution in seconds, from a fit to the frequency} */
    public double twicePerRevolutionS() {
        return Math.hypot(fit.coefficient(2), fit.coefficient(3));
    }

    /**
     * {@return the amplitude in seconds in the Welch spectrum of the detrended phase} It includes the noise near that
     * frequency.
     *
     * @param cyclesPerRevolution the frequency, above 0 and below half the sampling rate
     */
    public double spectrumS(double cyclesPerRevolution) {
        return welch.amplitude(cyclesPerRevolution / periodS);
    }
}
