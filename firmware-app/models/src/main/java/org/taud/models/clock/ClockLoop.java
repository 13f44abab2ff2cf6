package org.taud.models.clock;

/**
 * Follows a clock from one reading a second, and says how to steer it. Times are seconds on any steady scale. Unknown
 * results are NaN. Nothing allocates. Not thread-safe.
 *
 * <p>A modelled relativistic rate is taken off what is measured and fed forward into the steering, in every state. So
 * it is counted once.
 */
public final class ClockLoop {
    /** A first guess at the noise of a GNSS pulse on a counter. */
    public static final double DEFAULT_JITTER_S = 5e-9;

    /**
     * The name that {@link #DEFAULT_JITTER_S} had in 0.1.0.
     *
     * @deprecated use {@link #DEFAULT_JITTER_S}
     */
    @Deprecated
    public static final double USUAL_JITTER_S = DEFAULT_JITTER_S;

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

    private static final double PULL_IN_TIME_CONSTANT_S = 7;
    private static final double ON_TIME_S = 3e-9;
    private static final double STEP_BEYOND_S = 50e-9;
    private static final double STEP_SETTLES_S = 2.5;

    /** A second step trims the first. If that fails too, more would only do harm. */
    private static final int MAX_STEPS = 2;

    private final ClockModel model;
    private final boolean steering;
    private final Jitter jitter;
    private final RollbackFilter rollback;
    private final ClockFilter filter;
    private final Regulator regulator = new Regulator();
    private final ModelledRate modelled = new ModelledRate();
    private final SavedFrequency saved = new SavedFrequency();

    private ClockState state = ClockState.ACQUIRING;
    private double timeS = Double.NaN;
    private double usedAtS = Double.NEGATIVE_INFINITY;
    private double blindUntilS = Double.NEGATIVE_INFINITY;
    private double regulatedAtS = Double.NaN;
    private double lockedAtS;
    private double steeredS;
    private long used;
    private long usedInARow;
    private int outliersInARow;
    private boolean phaseKnown;
    private int stepsLeft = MAX_STEPS;
    private double applied = Double.NaN;

    /** To steer by until there are enough readings. */
    private double earlierFrequency = Double.NaN;

    private ClockLoop(ClockModel model, double jitterGuessS, boolean steering) {
        this.model = model;
        this.steering = steering;
        jitter = new Jitter(jitterGuessS);
        rollback = new RollbackFilter(model, jitter);
        filter = rollback.filter;
    }

    /** For a clock that is left alone. The readings' noise is learned, starting from the guess. */
    public static ClockLoop monitoring(ClockModel model, double jitterGuessS) {
        return new ClockLoop(model, jitterGuessS, false);
    }

    /** For a clock that follows {@link #steer}. It counts as locked only once it is on time. */
    public static ClockLoop steering(ClockModel model, double jitterGuessS) {
        return new ClockLoop(model, jitterGuessS, true);
    }

    /** Lets time pass without a reading. */
    public void advance(double nowS) {
        if (!Double.isNaN(timeS)) {
            rollback.predict(nowS - timeS, appliedOrZero() + modelled.at((timeS + nowS) / 2));
            steeredS += appliedOrZero() * (nowS - timeS);
            saved.variance += model.frequencyDiffusionPerS() * (nowS - timeS);
        }
        timeS = nowS;
        if (state == ClockState.LOCKED && !hasReadings()) {
            state = ClockState.HOLDOVER;
            rollback.rollBack();
            saved.mergeInto(filter);
            rollback.commit();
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

    /** The reference has failed. Its pulse may have gone bad before it said so: 10 to 20 s of readings are taken back. */
    public void referenceLost(double nowS) {
        advance(nowS);
        if (state == ClockState.LOCKED) {
            rollback.rollBack();
        }
    }

    /** The correction that the oscillator really has from now on, after its rounding and its limits. */
    public void setApplied(double nowS, double steer) {
        advance(nowS);
        if (Double.isNaN(applied) && used > 0) {
            rollback.shiftFrequency(-steer); // it was there all along, and taken for the oscillator's own
            regulator.correction += steer;
        }
        applied = steer;
    }

    public void setActuator(Actuator actuator) {
        regulator.actuator = actuator;
    }

    /** The modelled relativistic rate at this time. Give it about once a second. */
    public void setModelledRate(double nowS, double rate) {
        advance(nowS);
        if (!modelled.isSet()) {
            // Until now it was taken for the oscillator's own.
            rollback.shiftFrequency(-rate);
            saved.frequency -= rate;
            earlierFrequency -= rate;
            regulator.correction += rate;
        }
        modelled.set(nowS, rate);
    }

    /**
     * Before the first reading: what an earlier run had learned.
     *
     * @param ageS how long ago that was
     * @param modelledRate the part of {@code freeFrequency} that was modelled then, or NaN
     */
    public void remember(double freeFrequency, double uncertainty, double ageS, double modelledRate) {
        if (!Double.isNaN(modelledRate)) {
            modelled.set(Double.NaN, modelledRate);
        }
        saved.frequency = freeFrequency - modelled.at(timeS);
        double aged = model.driftPerS() * ageS;
        saved.variance = uncertainty * uncertainty + model.frequencyDiffusionPerS() * ageS + aged * aged;
        earlierFrequency = saved.frequency;
    }

    /** The oscillator was reset: its phase is new, its frequency may be, and it may be stepped again. */
    public void oscillatorReset() {
        restart();
        earlierFrequency = saved.frequency;
        regulator.correction = Double.NaN;
        stepsLeft = MAX_STEPS;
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
     * The whole correction for the coming second, not an increment. Ask once a second, after the reading. When
     * monitoring, it only cancels the frequency error.
     */
    public double steer() {
        if (!steering) {
            return holdingSteer();
        }
        if (Double.isNaN(regulator.correction) && !Double.isNaN(applied) && !Double.isNaN(learnedFrequency())) {
            regulator.correction = applied + modelled.at(timeS);
        }

        boolean pullsPhase = used >= TO_STEER && !Double.isNaN(offsetS());
        regulator.follow(
                Double.isNaN(regulatedAtS) ? 1 : timeS - regulatedAtS,
                pullsPhase ? offsetS() : 0,
                learnedFrequency(),
                timeConstantS(),
                state == ClockState.ACQUIRING,
                -modelled.at(timeS + 0.5));
        regulatedAtS = timeS;
        return regulator.correction - modelled.at(timeS + 0.5);
    }

    /** The correction that cancels the learned frequency error: the one to leave the oscillator with. */
    public double holdingSteer() {
        return regulator.actuator.limited(-learnedFrequency() - modelled.at(timeS));
    }

    /** Whether the actuator's range keeps the steering from what is needed. */
    public boolean isAtLimit() {
        return regulator.isAtLimit;
    }

    public ClockState state() {
        return state;
    }

    /** Within half a second of zero: pulses do not say which second they mark. */
    public double offsetS() {
        return phaseKnown && isCurrent() ? filter.phaseS() - Math.rint(filter.phaseS()) : Double.NaN;
    }

    /** How far the applied corrections have moved the clock since the start, steps left out. */
    public double steeredS() {
        return steeredS;
    }

    /** One standard deviation of the offset, the reference's wander and the clock's ageing included. */
    public double uncertaintyS() {
        double agedS = model.driftPerS() * blindS() * blindS() / 2;
        return phaseKnown && isCurrent() ? Math.sqrt(filter.phaseVarianceS2() + agedS * agedS) : Double.NaN;
    }

    /** As the clock runs now, steering included. */
    public double frequency() {
        return freeFrequency() + appliedOrZero();
    }

    /** As the clock would run unsteered, with its relativistic rate. */
    public double freeFrequency() {
        return used >= TO_KNOW_FREQUENCY && isCurrent() ? bestFrequency() + modelled.at(timeS) : Double.NaN;
    }

    /** One standard deviation. */
    public double frequencyUncertainty() {
        double aged = model.driftPerS() * blindS();
        return Double.isNaN(freeFrequency()) ? Double.NaN : Math.sqrt(bestVariance() + aged * aged);
    }

    /** The part of {@link #freeFrequency} that comes from the model. NaN without one. */
    public double modelledRate() {
        return modelled.isSet() ? modelled.at(timeS) : Double.NaN;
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
            rollback.commit();
        }
        if (!Double.isNaN(saved.frequency) && used >= TO_LOCK && filter.frequencyVariance() < saved.variance) {
            saved.mergeInto(filter);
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

    /** The frequency is remembered if it was learned in lock. It counts again if only the phase has jumped. */
    private void restart() {
        earlierFrequency = learnedFrequency();
        if (state != ClockState.ACQUIRING) {
            double frequency = bestFrequency();
            saved.variance = bestVariance();
            saved.frequency = frequency;
        }
        filter.reset();
        state = ClockState.ACQUIRING;
        phaseKnown = false;
        used = 0;
        usedInARow = 0;
        outliersInARow = 0;
    }

    /** Without the modelled rate. A few readings alone are not steered by. */
    private double learnedFrequency() {
        return used >= TO_STEER ? bestFrequency() : earlierFrequency;
    }

    private double bestFrequency() {
        double weight = saved.weightAgainst(filter);
        return filter.frequency() + (weight == 0 ? 0 : weight * (saved.frequency - filter.frequency()));
    }

    private double bestVariance() {
        return filter.frequencyVariance() * (1 - saved.weightAgainst(filter));
    }

    /** Short to pull in, then growing with the time in lock, as the estimate does, up to the model's. */
    private double timeConstantS() {
        double lockedForS = state == ClockState.ACQUIRING ? 0 : timeS - lockedAtS;
        return Math.min(model.timeConstantS(), PULL_IN_TIME_CONSTANT_S + lockedForS / 8);
    }

    private boolean isOnTime() {
        return !steering || Math.abs(offsetS()) < Math.max(ON_TIME_S, Math.sqrt(jitter.varianceS2()) / 2);
    }

    private double blindS() {
        return timeS - usedAtS;
    }

    private boolean hasReadings() {
        return blindS() < HOLDOVER_AFTER_S;
    }

    /** Only a settled estimate is worth extrapolating. */
    private boolean isCurrent() {
        return state != ClockState.ACQUIRING || hasReadings();
    }

    private double appliedOrZero() {
        return Double.isNaN(applied) ? 0 : applied;
    }
}
