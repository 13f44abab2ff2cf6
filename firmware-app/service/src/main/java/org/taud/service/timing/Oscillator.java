package org.taud.service.timing;

import org.jspecify.annotations.Nullable;
import org.taud.hal.Instrument;
import org.taud.hal.Role;
import org.taud.hal.driver.Steering;
import org.taud.hal.reading.Telemetry;
import org.taud.models.clock.Actuator;
import org.taud.models.clock.ClockLoop;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Passes the oscillator's telemetry to the clock loop and, if it is steered, the loop's commands to the oscillator. */
final class Oscillator {
    private final ClockLoop loop;
    private final @Nullable Steering steering;
    private final Actuator configured;

    private final double silentAfterS;
    private final String silenceReason;
    private final String unlockReason;
    private final String steeringReason;
    private final String alarmReason;
    private final Telemetry telemetry = new Telemetry();
    private final Age age = new Age();
    private final Age stepAge = new Age();

    private double range = Double.NaN;
    private double wanted = Double.NaN;
    private boolean wasUnlocked;
    private boolean parked;

    Oscillator(Instrument instrument, Actuator configured, ClockLoop loop, @Nullable Steering steering) {
        this.loop = loop;
        this.steering = steering;
        this.configured = configured;

        loop.setActuator(configured);
        silentAfterS = instrument.silentAfterS();
        silenceReason = "no fresh reading from " + instrument.name();
        unlockReason = instrument.name() + " is not locked to "
                + (instrument.model().role() == Role.OSCILLATOR ? "its atoms" : "the satellites");
        steeringReason = instrument.name() + " does not take its corrections";
        alarmReason = instrument.name() + " reports an alarm";
    }

    void update(Telemetry next, double timeS) {
        telemetry.set(next);
        age.mark(next.arrivalNs);
        if (next.steerRange > 0 && next.steerRange != range) {
            range = next.steerRange;
            loop.setActuator(new Actuator(Math.min(range, configured.range()), configured.slewPerS()));
        }
        boolean relocked = wasUnlocked && next.lock == Telemetry.Lock.LOCKED;
        wasUnlocked = next.lock == Telemetry.Lock.UNLOCKED || (wasUnlocked && !relocked);
        if (next.wasReset || relocked) {
            loop.oscillatorReset();
            command();
        }
        if (!Double.isNaN(next.steer)) {
            loop.setApplied(timeS, next.steer);
        }
    }

    /** Is called once a second, after the loop has had its reading. */
    void steer(Moment now) {
        if (steering == null || parked) {
            return;
        }
        boolean ready = age.isWithin(silentAfterS, now) && telemetry.lock == Telemetry.Lock.LOCKED;
        double stepS = ready ? loop.takeStepS() : 0;
        if (stepS != 0) {
            steering.setStepNs(Math.round(stepS * 1e9));
            stepAge.mark(now.ns());
        } else if (!stepAge.isWithin(1.5, now)) {
            steering.setStepNs(0); // a step that could not be made in time must not be made later
        }
        command();
    }

    /** Stops pulling the phase, so that the oscillator is not left running off at the rate of a pull-in. */
    void park() {
        parked = true;
        if (steering != null) {
            steering.setStepNs(0);
            steering.setWanted(loop.holdingSteer());
        }
    }

    /** Returns the correction that was last commanded. */
    double wanted() {
        return wanted;
    }

    double applied(Moment now) {
        return age.isWithin(silentAfterS, now) ? telemetry.steer : Double.NaN;
    }

    void check(QualityFlag quality, Moment now) {
        if (!age.isWithin(silentAfterS, now)) {
            quality.suspect(silenceReason);
        } else if (wasUnlocked) {
            quality.suspect(unlockReason);
        } else if (telemetry.hasAlarm) {
            quality.suspect(alarmReason);
        } else if (steering != null && (telemetry.ignoresSteering || telemetry.lock != Telemetry.Lock.LOCKED)) {
            quality.suspect(steeringReason);
        } else if (steering != null && loop.isAtLimit()) {
            quality.suspect("the steering is at its limit; if that lasts, check start in [clock]");
        }
    }

    private void command() {
        if (steering != null && !parked) {
            wanted = loop.steer();
            steering.setWanted(wanted);
        }
    }
}
