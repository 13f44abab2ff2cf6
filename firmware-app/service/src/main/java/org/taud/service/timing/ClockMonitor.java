package org.taud.service.timing;

import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Steering;
import org.taud.hal.reading.Edge;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Telemetry;
import org.taud.models.clock.ClockLoop;
import org.taud.models.clock.ClockState;
import org.taud.service.config.Config;
import org.taud.service.journal.ClockStore;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** Runs the clock loop on the station's readings, once a second. */
final class ClockMonitor {
    private static final double INTERRUPT_JITTER_GUESS_S = 3e-6;
    private static final double SILENT_AFTER_S = 3.5;
    private static final double PULSE_OVERDUE_S = 1.5;
    private static final double CONTRADICTS_FROM_SIGMAS = 10;

    private final boolean steered;
    private final String silent;
    private final @Nullable Receiver receiver;
    private final @Nullable Oscillator oscillator;
    private final ClockLoop loop;
    private final Wiring wiring;
    private final Relativity relativity;
    private final ClockReport report;
    private final LiveStability stability;
    private final ClockStore store;
    private final SecondCount seconds = new SecondCount();
    private final ClockReport.Second second = new ClockReport.Second();
    private final Age readingAge = new Age();
    private final Age publishedAge = new Age();
    private final Interval held = new Interval();
    private boolean isHeld;
    private boolean recalled;

    ClockMonitor(Config config, @Nullable Receiver receiver, @Nullable Steering steering, Timing.Links links) {
        Config.Clock clock = config.clock().orElseThrow();
        this.receiver = receiver;
        steered = steering != null;
        silent = clock.measuredBy()
                .map(device -> "no fresh reading from " + device.name())
                .orElse("no counter or pulse input is configured");
        double jitterS = clock.isOfComputer() ? INTERRUPT_JITTER_GUESS_S : ClockLoop.DEFAULT_JITTER_S;
        loop = steered ? ClockLoop.steering(clock.model(), jitterS) : ClockLoop.monitoring(clock.model(), jitterS);
        oscillator = clock.oscillator()
                .map(device -> new Oscillator(device.instrument(), clock.actuator(), loop, steering))
                .orElse(null);
        wiring = new Wiring(clock, receiver);
        relativity = new Relativity(
                config.station(),
                clock.platform() == Config.Platform.ORBIT
                        ? new OrbitTracker(links.folders().orbitFile().orElse(null))
                        : null);
        report = new ClockReport(
                clock, loop, relativity, links.outbox().retained(links.topics().of("clock")), links.journal());
        stability = new LiveStability(links.outbox().retained(links.topics().of("clock/stability")));
        store = links.store();
    }

    /** Some receivers tell a pulse's sawtooth only after it, and so perhaps after the counter. The reading then waits. */
    void take(Interval interval, Moment now) {
        if (isHeld) {
            use(held, now);
        }
        held.set(interval);
        isHeld = true;
        useIfReady(now);
    }

    private void useIfReady(Moment now) {
        if (isHeld && (receiver == null || !receiver.owesSawtooth(wiring.referencePulseNs(held), now))) {
            isHeld = false;
            use(held, now);
        }
    }

    private void use(Interval interval, Moment now) {
        long pulseNs = wiring.referencePulseNs(interval);
        double timeS = seconds.ofPulse(pulseNs);
        if (!Double.isNaN(timeS)) {
            readingAge.mark(now.ns());
            run(timeS, wiring.offsetS(interval, timeS, now), pulseNs, now);
        }
    }

    void take(Edge edge, Moment now) {
        double timeS = seconds.ofPulse(edge.arrivalNs);
        if (!Double.isNaN(timeS)) {
            readingAge.mark(now.ns());
            run(timeS, wiring.offsetS(edge, now), edge.arrivalNs, now);
        }
    }

    void take(Telemetry telemetry) {
        if (oscillator != null) {
            oscillator.take(telemetry, seconds.at(telemetry.arrivalNs));
        }
    }

    void take(Fix fix) {
        relativity.take(fix);
    }

    /** Keeps the beat when no reading does. */
    void tick(Moment now) {
        useIfReady(now);
        if (!publishedAge.hasHappened()) {
            publishedAge.mark(now.ns());
        }
        if (!publishedAge.isWithin(1, now) && !readingAge.isWithin(PULSE_OVERDUE_S, now)) {
            run(seconds.at(now.ns()), Double.NaN, now.ns(), now);
        }
        stability.tick(now);
    }

    void park() {
        if (oscillator != null) {
            oscillator.park();
        }
    }

    /** One second, with or without a reading. */
    private void run(double timeS, double readingS, long atNs, Moment now) {
        if (!recalled) {
            recalled = true;
            store.recallInto(loop, now.unixMs());
        }
        double rate = relativity.advance(atNs, now);
        if (!Double.isNaN(rate)) {
            loop.setModelledRate(timeS, rate);
        }
        second.verdict.clear();
        boolean isVouchedFor = receiver == null || receiver.vouchesForPulse(now, second.verdict);
        if (!isVouchedFor) {
            loop.referenceLost(timeS);
        }
        second.isUsed = isVouchedFor && loop.measure(timeS, readingS, wiring.extraVarianceS2());
        if (loop.state() == ClockState.ACQUIRING) {
            stability.breakPhase();
        } else if (second.isUsed) {
            stability.take(timeS, readingS, now);
        }
        if (oscillator != null) {
            oscillator.steer(now);
        }
        judge(second.verdict, contradicts(readingS), now);
        second.timeS = timeS;
        second.unixMs = now.unixMsAt(atNs);
        second.readingS = readingS;
        second.steer = steered && oscillator != null ? oscillator.wanted() : loop.holdingSteer();
        second.appliedSteer = oscillator == null ? Double.NaN : oscillator.applied(now);
        report.publish(second, now);
        publishedAge.mark(now.ns());
        // Without the oscillator's read-back, its own frequency cannot be told from its correction.
        if (loop.state() == ClockState.LOCKED && (oscillator == null || !Double.isNaN(second.appliedSteer))) {
            store.keep(loop, second.unixMs);
        }
    }

    /** One such reading may be a glitch. It may as well be the first sign of a jump, and then the offset is wrong. */
    private boolean contradicts(double readingS) {
        return !second.isUsed
                && Math.abs(Math.IEEEremainder(readingS - loop.offsetS(), 1))
                        > CONTRADICTS_FROM_SIGMAS * loop.uncertaintyS();
    }

    private void judge(Verdict verdict, boolean isContradicted, Moment now) {
        if (!readingAge.isWithin(SILENT_AFTER_S, now)) {
            verdict.stale(silent);
        }
        if (loop.state() == ClockState.ACQUIRING) {
            verdict.suspect("not locked yet");
        } else if (loop.state() == ClockState.HOLDOVER) {
            verdict.suspect("in holdover: the offset is a prediction");
        } else if (steered && loop.isFarOff()) {
            verdict.suspect("the clock is being slewed back on time");
        }
        if (isContradicted || loop.isRefusingReadings()) {
            verdict.suspect("readings are far from the prediction, and are not used");
        }
        wiring.judge(verdict);
        relativity.judge(verdict, now);
        if (oscillator != null) {
            oscillator.judge(verdict, now);
        }
    }
}
