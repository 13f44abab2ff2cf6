package org.taud.models.clock;

/**
 * Follows a clock from one reading a second, and says how to steer it. Times are seconds on any steady scale. Unknown
 * results are NaN. Nothing allocates. Not thread-safe.
 *
 * <p>The estimated frequency is the one observed, so it already holds the relativistic rate. Only <em>changes</em> of
 * the modelled rate are fed forward, which counts it once in every state.
 */
public final class ClockLoop {
    private static final double GATE_SIGMAS = 5;
    private static final double HOLDOVER_AFTER_S = 3.5;

    // Counts of readings.
    private static final int TO_KNOW_FREQUENCY = 3;
    private static final int TO_STEER = 8;
    private static final int TO_LOCK = 20;
    private static final int TO_LEAVE_HOLDOVER = 3;
    private static final int TO_TRUST_PHASE = 5;
    private static final int OUTLIERS_TO_RESTART_ACQUIRING = 3;
    private static final int OUTLIERS_TO_RESTART_LOCKED = 15;

    private static final double PULL_IN_TIME_CONSTANT_S = 10;
    private static final double ON_TIME_S = 3e-9;
    private static final double STEP_BEYOND_S = 50e-9;
    private static final double STEP_SETTLES_S = 2.5;

    /** A second step trims the first. If that fails too, more would only do harm. */
    private static final int MOST_STEPS = 2;

    private final ClockKind kind;
    private final boolean steering;
    private final ClockFilter filter;
    private final Jitter jitter;

    private ClockState state = ClockState.ACQUIRING;
    private double timeS = Double.NaN;
    private double usedAtS = Double.NEGATIVE_INFINITY;
    private double blindUntilS = Double.NEGATIVE_INFINITY;
    private double lockedAtS;
    private long used;
    private long usedInARow;
    private int outliersInARow;
    private boolean phaseKnown;
    private int stepsLeft = MOST_STEPS;
    private double applied = Double.NaN;
    private double modelledRate = Double.NaN;
    private double holdingSteer = Double.NaN;
    private double holdingSteerInLock = Double.NaN;

    private ClockLoop(ClockKind kind, double jitterGuessS, boolean steering) {
        this.kind = kind;
        this.steering = steering;
        jitter = new Jitter(jitterGuessS);
        filter = new ClockFilter(kind, jitter);
    }

    /** For a clock that is left alone. The readings' noise is learned, starting from the guess. */
    public static ClockLoop monitoring(ClockKind kind, double jitterGuessS) {
        return new ClockLoop(kind, jitterGuessS, false);
    }

    /** For a clock that follows {@link #steer}. It counts as locked only once it is on time. */
    public static ClockLoop steering(ClockKind kind, double jitterGuessS) {
        return new ClockLoop(kind, jitterGuessS, true);
    }

    /** Lets time pass without a reading. */
    public void advance(double nowS) {
        if (!Double.isNaN(timeS)) {
            filter.predict(nowS - timeS, appliedOrZero());
        }
        timeS = nowS;
        if (state == ClockState.LOCKED && !hasReadings()) {
            state = ClockState.HOLDOVER;
        }
    }

    /**
     * Takes a reading, and returns whether it was used.
     *
     * @param offsetS the clock minus the reference, modulo one second
     * @param extraVarianceS2 of this reading beyond the usual, as when its sawtooth is missing
     */
    public boolean measure(double nowS, double offsetS, double extraVarianceS2) {
        advance(nowS);
        if (!Double.isFinite(offsetS) || nowS < blindUntilS) {
            return false;
        }
        double readingS = offsetS - Math.rint(offsetS - (phaseKnown ? filter.phaseS() : 0));
        if (extraVarianceS2 == 0) {
            jitter.add(nowS, readingS);
        }
        double varianceS2 = jitter.varianceS2() + extraVarianceS2;
        if (!phaseKnown) {
            filter.setPhase(readingS, varianceS2);
            phaseKnown = true;
        } else if (!filter.update(readingS, varianceS2, GATE_SIGMAS)) {
            countOutlier();
            return false;
        }
        countUsed();
        return true;
    }

    /** The correction that the oscillator really has from now on, after its rounding and its limits. */
    public void setApplied(double nowS, double steer) {
        advance(nowS);
        if (Double.isNaN(applied) && used > 0) {
            filter.shiftFrequency(-steer); // it was there all along, and taken for the oscillator's own
        }
        applied = steer;
    }

    /** The modelled relativistic rate from now on. */
    public void setModelledRate(double nowS, double rate) {
        advance(nowS);
        if (!Double.isNaN(modelledRate)) {
            filter.shiftFrequency(rate - modelledRate);
        }
        modelledRate = rate;
    }

    /** The oscillator was reset: its phase and frequency are new, and it may be stepped again. */
    public void oscillatorReset() {
        restart();
        holdingSteer = holdingSteerInLock;
        stepsLeft = MOST_STEPS;
    }

    /**
     * The phase step to make now, or 0; positive moves the clock ahead. There is none after the first lock. Ask only
     * when the step can be made at once: the loop then waits for it and measures the phase anew.
     */
    public double takeStepS() {
        if (!steering || stepsLeft == 0 || !isFarOff()) {
            return 0;
        }
        double stepS = -offsetS();
        stepsLeft--;
        phaseKnown = false;
        usedInARow = 0;
        blindUntilS = timeS + STEP_SETTLES_S;
        return stepS;
    }

    /**
     * The whole correction to apply, not an increment. When monitoring, or without readings, it only cancels the
     * frequency error.
     */
    public double steer() {
        boolean pullingPhase = steering && used >= TO_STEER && phaseKnown && hasReadings();
        return holdingSteer() - (pullingPhase ? offsetS() / timeConstantS() : 0);
    }

    /** The correction that cancels the learned frequency error: the one to leave the oscillator with. */
    public double holdingSteer() {
        return used >= TO_STEER ? -filter.frequency() : holdingSteer;
    }

    public ClockState state() {
        return state;
    }

    /** Within half a second of zero: pulses do not say which second they mark. */
    public double offsetS() {
        return phaseKnown && isCurrent() ? filter.phaseS() - Math.rint(filter.phaseS()) : Double.NaN;
    }

    /** One standard deviation of the offset, the reference's wander included. */
    public double uncertaintyS() {
        return phaseKnown && isCurrent() ? filter.phaseSigmaS() : Double.NaN;
    }

    /** As the clock runs now, steering included. */
    public double frequency() {
        return freeFrequency() + appliedOrZero();
    }

    /** As the clock would run unsteered. */
    public double freeFrequency() {
        return used >= TO_KNOW_FREQUENCY && isCurrent() ? filter.frequency() : Double.NaN;
    }

    /** One standard deviation. */
    public double frequencyUncertainty() {
        return Double.isNaN(freeFrequency()) ? Double.NaN : filter.frequencySigma();
    }

    /** Whether the last two readings or more were too far from the prediction to use. */
    public boolean isRefusingReadings() {
        return outliersInARow >= 2;
    }

    /** Whether the clock is known to be further off than it is pulled in within about half a minute. */
    public boolean isFarOff() {
        return used >= TO_STEER && usedInARow >= TO_TRUST_PHASE && Math.abs(offsetS()) > STEP_BEYOND_S;
    }

    private void countUsed() {
        usedInARow = hasReadings() ? usedInARow + 1 : 1;
        usedAtS = timeS;
        used++;
        outliersInARow = 0;
        if (state == ClockState.HOLDOVER && usedInARow >= TO_LEAVE_HOLDOVER) {
            state = ClockState.LOCKED;
        } else if (state == ClockState.ACQUIRING && used >= TO_LOCK && usedInARow >= TO_TRUST_PHASE && isOnTime()) {
            state = ClockState.LOCKED;
            lockedAtS = timeS;
            stepsLeft = 0;
        }
        if (state == ClockState.LOCKED) {
            holdingSteerInLock = holdingSteer();
        }
    }

    /** A run of outliers means that the estimate is wrong, not the readings. The gate must not lock the loop out. */
    private void countOutlier() {
        usedInARow = 0;
        outliersInARow++;
        boolean acquiring = state == ClockState.ACQUIRING;
        if (outliersInARow >= (acquiring ? OUTLIERS_TO_RESTART_ACQUIRING : OUTLIERS_TO_RESTART_LOCKED)) {
            restart();
        }
    }

    private void restart() {
        holdingSteer = holdingSteer();
        filter.forgetAll();
        state = ClockState.ACQUIRING;
        phaseKnown = false;
        used = 0;
        usedInARow = 0;
        outliersInARow = 0;
    }

    /** Short to pull in, then growing with the time in lock, as the estimate does, up to the kind's own. */
    private double timeConstantS() {
        double lockedForS = state == ClockState.ACQUIRING ? 0 : timeS - lockedAtS;
        return Math.min(kind.timeConstantS, PULL_IN_TIME_CONSTANT_S + lockedForS / 4);
    }

    private boolean isOnTime() {
        return !steering || Math.abs(offsetS()) < Math.max(ON_TIME_S, Math.sqrt(jitter.varianceS2()) / 2);
    }

    private boolean hasReadings() {
        return timeS - usedAtS < HOLDOVER_AFTER_S;
    }

    /** Only a settled estimate is worth extrapolating. */
    private boolean isCurrent() {
        return state != ClockState.ACQUIRING || hasReadings();
    }

    private double appliedOrZero() {
        return Double.isNaN(applied) ? 0 : applied;
    }
}
