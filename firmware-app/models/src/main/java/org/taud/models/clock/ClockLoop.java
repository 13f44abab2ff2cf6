package org.taud.models.clock;

/**
 * Estimates a clock's offset and frequency from one reading a second, and says how to steer it. It joins a Kalman
 * filter and a linear-quadratic regulator, whose equations are in {@code ClockFilter} and {@code Regulator}.
 *
 * <p>Times are seconds on any steady scale. An offset is positive if the clock is ahead. Frequencies, rates and
 * corrections are fractional, and positive means faster. Unknown results are NaN. Nothing allocates. Not thread-safe.
 *
 * <p>A modelled relativistic rate is subtracted from what is measured and fed forward into the steering, in every
 * state, so that it counts exactly once.
 */
public final class ClockLoop {
    /** A first guess at the white noise of a GNSS pulse on a counter, in seconds rms. */
    public static final double DEFAULT_JITTER_S = 5e-9;

    /**
     * The name that {@link #DEFAULT_JITTER_S} had in 0.1.0.
     *
     * @deprecated use {@link #DEFAULT_JITTER_S}
     */
    @Deprecated
    public static final double USUAL_JITTER_S = DEFAULT_JITTER_S;

    private static final double GATE_SIGMAS = 5;
    private static final double PULL_IN_TIME_CONSTANT_S = 7;
    private static final double ON_TIME_S = 3e-9;
    private static final double STEP_THRESHOLD_S = 50e-9;
    private static final double STEP_SETTLING_S = 2.5;

    /** A second step trims the first. If that fails too, more steps would only do harm. */
    private static final int MAX_STEPS = 2;

    private final ClockModel model;
    private final boolean steering;
    private final Jitter jitter;
    private final RollbackFilter rollback;
    private final ClockFilter filter;
    private final SavedFrequency saved;
    private final LockDetector lock = new LockDetector();
    private final Regulator regulator = new Regulator();
    private final ModelledRate modelled = new ModelledRate();

    private double timeS = Double.NaN;
    private double settlingUntilS = Double.NEGATIVE_INFINITY;
    private double regulatedAtS = Double.NaN;
    private double steeredS;
    private boolean phaseKnown;
    private int stepsLeft = MAX_STEPS;
    private double applied = Double.NaN;

    /** The loop steers by this frequency until it has enough readings. */
    private double fallbackFrequency = Double.NaN;

    private ClockLoop(ClockModel model, double jitterGuessS, boolean steering) {
        this.model = model;
        this.steering = steering;
        jitter = new Jitter(jitterGuessS);
        rollback = new RollbackFilter(model, jitter);
        filter = rollback.filter;
        saved = new SavedFrequency(filter);
    }

    /**
     * {@return a loop for a clock that runs free}
     *
     * @param model the noise of the clock and of its reference
     * @param jitterGuessS a first guess at the readings' white noise, in seconds rms, which the loop then learns
     */
    public static ClockLoop monitoring(ClockModel model, double jitterGuessS) {
        return new ClockLoop(model, jitterGuessS, false);
    }

    /**
     * {@return a loop for a clock that follows {@link #steer}} It counts as locked only once the clock is on time.
     *
     * @param model the noise of the clock and of its reference, and the regulator's time constant
     * @param jitterGuessS a first guess at the readings' white noise, in seconds rms, which the loop then learns
     */
    public static ClockLoop steering(ClockModel model, double jitterGuessS) {
        return new ClockLoop(model, jitterGuessS, true);
    }

    /**
     * Lets time pass without a reading. A locked loop goes into holdover 3.5 s after its last accepted reading.
     *
     * @param nowS the time in seconds, which may be a little earlier than the last one given
     */
    public void advance(double nowS) {
        if (!Double.isNaN(timeS)) {
            rollback.predict(nowS - timeS, appliedOrZero() + modelled.at((timeS + nowS) / 2));
            steeredS += appliedOrZero() * (nowS - timeS);
            saved.addVariance(model.frequencyDiffusionPerS() * (nowS - timeS));
        }
        timeS = nowS;
        if (lock.enterHoldoverIfDue(timeS)) {
            rollback.rollBack();
            saved.mergeIntoFilter();
            rollback.commit();
        }
    }

    /**
     * Adds a reading. It is rejected if it is not finite, is over 5 σ from the prediction, or closely follows a step.
     *
     * @param nowS the time of the reading, in seconds
     * @param offsetS the clock minus the reference in seconds, modulo one second
     * @param extraVarianceS2 0, or this reading's added variance in s², as when its sawtooth correction is missing
     * @return whether the reading was accepted
     */
    public boolean measure(double nowS, double offsetS, double extraVarianceS2) {
        advance(nowS);
        if (!Double.isFinite(offsetS) || nowS < settlingUntilS) {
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
            if (lock.countOutlier()) {
                restart();
            }
            return false;
        }
        countAccepted();
        return true;
    }

    /**
     * Reports that the reference has failed. Its pulse may have gone bad earlier, so a locked loop rolls back the last
     * 10 to 20 s of readings.
     *
     * @param nowS the time in seconds
     */
    public void referenceLost(double nowS) {
        advance(nowS);
        if (state() == ClockState.LOCKED) {
            rollback.rollBack();
        }
    }

    /**
     * Sets the correction that the oscillator really has, after its rounding and its limits.
     *
     * @param nowS the time from which it holds, in seconds
     * @param steer the whole fractional correction; positive makes the clock faster
     */
    public void setApplied(double nowS, double steer) {
        advance(nowS);
        if (Double.isNaN(applied) && lock.hasAnyReading()) {
            // This correction was there all along, and the filter has counted it as the oscillator's own frequency.
            rollback.shiftFrequency(-steer);
            regulator.correction += steer;
        }
        applied = steer;
    }

    /**
     * Limits the steering, which is unlimited until this is called.
     *
     * @param actuator the range and slew rate that corrections must keep within
     */
    public void setActuator(Actuator actuator) {
        regulator.actuator = actuator;
    }

    /**
     * Sets the modelled relativistic rate. Call it about once a second.
     *
     * @param nowS the time that the rate is for, in seconds
     * @param rate fractional and positive if the clock runs fast, as {@link ClockRate} gives it
     */
    public void setModelledRate(double nowS, double rate) {
        advance(nowS);
        if (!modelled.isSet()) {
            // Until now the estimates have counted this rate as the oscillator's own frequency.
            rollback.shiftFrequency(-rate);
            saved.shift(-rate);
            fallbackFrequency -= rate;
            regulator.correction += rate;
        }
        modelled.set(nowS, rate);
    }

    /**
     * Restores the frequency that an earlier run saved. Call it before the first reading.
     *
     * @param freeFrequency that run's {@link #freeFrequency}
     * @param uncertainty its {@link #frequencyUncertainty}
     * @param ageS the seconds since then, 0 or more
     * @param modelledRate its {@link #modelledRate}, which may be NaN
     */
    public void remember(double freeFrequency, double uncertainty, double ageS, double modelledRate) {
        if (!Double.isNaN(modelledRate)) {
            modelled.set(Double.NaN, modelledRate);
        }
        double drift = model.driftPerS() * ageS;
        double variance = uncertainty * uncertainty + model.frequencyDiffusionPerS() * ageS + drift * drift;
        saved.set(freeFrequency - modelled.at(timeS), variance);
        fallbackFrequency = saved.frequency();
    }

    /** Reports that the oscillator was reset. The loop acquires it again, and may step its phase again. */
    public void oscillatorReset() {
        restart();
        fallbackFrequency = saved.frequency();
        regulator.correction = Double.NaN;
        stepsLeft = MAX_STEPS;
    }

    /**
     * {@return the phase step to make now in seconds, or 0} Positive moves the clock ahead. There is none after the
     * first lock. Call it only if the step can be made at once, since the loop then waits and measures the phase again.
     */
    public double takeStepS() {
        if (!steering || stepsLeft == 0 || !isFarOff()) {
            return 0;
        }
        double stepS = -offsetS();
        stepsLeft--;
        phaseKnown = false;
        lock.distrustPhase();
        settlingUntilS = timeS + STEP_SETTLING_S;
        return stepS;
    }

    /**
     * {@return the whole fractional correction for the coming second, not an increment} Positive makes the clock
     * faster. Call it once a second, after the reading. A monitoring loop returns {@link #holdingSteer}.
     */
    public double steer() {
        if (!steering) {
            return holdingSteer();
        }
        if (Double.isNaN(regulator.correction) && !Double.isNaN(applied) && !Double.isNaN(learnedFrequency())) {
            regulator.correction = applied + modelled.at(timeS);
        }
        boolean correctsPhase = lock.hasReadingsToSteer() && !Double.isNaN(offsetS());
        regulator.update(
                Double.isNaN(regulatedAtS) ? 1 : timeS - regulatedAtS,
                correctsPhase ? offsetS() : 0,
                learnedFrequency(),
                timeConstantS(),
                lock.isAcquiring(),
                -modelled.at(timeS + 0.5));
        regulatedAtS = timeS;
        return regulator.correction - modelled.at(timeS + 0.5);
    }

    /** {@return the fractional correction that cancels the frequency error} Leave the oscillator with it on exit. */
    public double holdingSteer() {
        return regulator.actuator.limited(-learnedFrequency() - modelled.at(timeS));
    }

    /** {@return whether the last {@link #steer} reached the end of the actuator's range} */
    public boolean isAtLimit() {
        return regulator.isAtLimit;
    }

    /** {@return the state at the last time that was given} */
    public ClockState state() {
        return lock.state();
    }

    /** {@return the clock minus the reference, from -0.5 to 0.5 s} A pulse does not say which second it marks. */
    public double offsetS() {
        return phaseKnown && lock.isEstimateValid(timeS) ? filter.phaseS() - Math.rint(filter.phaseS()) : Double.NaN;
    }

    /** {@return the seconds by which the applied corrections have moved the clock ahead, without phase steps} */
    public double steeredS() {
        return steeredS;
    }

    /** {@return the offset's standard deviation in seconds, with the reference's wander and the clock's ageing} */
    public double uncertaintyS() {
        double driftS = model.driftPerS() * lock.sinceReadingS(timeS) * lock.sinceReadingS(timeS) / 2;
        return phaseKnown && lock.isEstimateValid(timeS)
                ? Math.sqrt(filter.phaseVarianceS2() + driftS * driftS)
                : Double.NaN;
    }

    /** {@return the fractional frequency of the clock as it runs now, steering included; positive is fast} */
    public double frequency() {
        return freeFrequency() + appliedOrZero();
    }

    /** {@return the fractional frequency without steering, but with the relativistic rate; positive is fast} */
    public double freeFrequency() {
        return lock.hasReadingsForFrequency() && lock.isEstimateValid(timeS)
                ? saved.combinedFrequency() + modelled.at(timeS)
                : Double.NaN;
    }

    /** {@return the standard deviation of the fractional frequency, with the clock's ageing} */
    public double frequencyUncertainty() {
        double drift = model.driftPerS() * lock.sinceReadingS(timeS);
        return Double.isNaN(freeFrequency()) ? Double.NaN : Math.sqrt(saved.combinedVariance() + drift * drift);
    }

    /** {@return the part of {@link #freeFrequency} that is the modelled rate, or NaN if none was set} */
    public double modelledRate() {
        return modelled.isSet() ? modelled.at(timeS) : Double.NaN;
    }

    /** {@return whether the last two readings or more were too far from the prediction to be accepted} */
    public boolean isRefusingReadings() {
        return lock.outliersInARow() >= 2;
    }

    /** {@return whether the offset is known to be over 50 ns} To slew that out takes over about half a minute. */
    public boolean isFarOff() {
        return lock.hasReadingsToSteer() && lock.trustsPhase() && Math.abs(offsetS()) > STEP_THRESHOLD_S;
    }

    private void countAccepted() {
        lock.countAccepted(timeS);
        if (lock.isAcquiring() && lock.hasReadingsToLock() && lock.trustsPhase() && isOnTime()) {
            lock.lock(timeS);
            stepsLeft = 0;
            rollback.commit();
        }
        if (lock.hasReadingsToLock() && saved.isSuperseded()) {
            saved.mergeIntoFilter();
        }
    }

    /** A frequency that was learned in lock is saved, so that it counts again if only the phase has jumped. */
    private void restart() {
        fallbackFrequency = learnedFrequency();
        if (!lock.isAcquiring()) {
            saved.set(saved.combinedFrequency(), saved.combinedVariance());
        }
        filter.reset();
        lock.restart();
        phaseKnown = false;
    }

    /** Returns the frequency to steer by, without the modelled rate. */
    private double learnedFrequency() {
        return lock.hasReadingsToSteer() ? saved.combinedFrequency() : fallbackFrequency;
    }

    /** The time constant is short for the pull-in. In lock it grows as the estimate improves, up to the model's. */
    private double timeConstantS() {
        return Math.min(model.timeConstantS(), PULL_IN_TIME_CONSTANT_S + lock.sinceLockS(timeS) / 8);
    }

    private boolean isOnTime() {
        return !steering || Math.abs(offsetS()) < Math.max(ON_TIME_S, Math.sqrt(jitter.varianceS2()) / 2);
    }

    private double appliedOrZero() {
        return Double.isNaN(applied) ? 0 : applied;
    }
}
