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
import org.taud.service.message.ClockMessage;
import org.taud.service.message.StabilityMessage;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Runs the clock loop on the station's readings, once a second. */
final class ClockMonitor {
    private static final double INTERRUPT_JITTER_GUESS_S = 3e-6;
    private static final double SILENT_AFTER_S = 3.5;
    private static final double PULSE_OVERDUE_S = 1.5;
    private static final double OUTLIER_FROM_SIGMAS = 10;

    private final boolean steered;
    private final String silenceReason;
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
    private final Interval pending = new Interval();
    private boolean isPending;
    private boolean isRestored;

    ClockMonitor(Config config, @Nullable Receiver receiver, @Nullable Steering steering, Timing.Links links) {
        Config.Clock clock = config.clock().orElseThrow();
        this.receiver = receiver;
        steered = steering != null;
        silenceReason = clock.measuredBy()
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
        report = new ClockReport(clock, loop, relativity, links.outbox().add(ClockMessage.TOPIC), links.journal());
        stability = new LiveStability(links.outbox().add(StabilityMessage.TOPIC));
        store = links.store();
    }

    /**
     * Some receivers report a pulse's sawtooth only after the pulse, and so perhaps after the counter has. The reading
     * then waits for it.
     */
    void addInterval(Interval interval, Moment now) {
        if (isPending) {
            use(pending, now);
        }
        pending.set(interval);
        isPending = true;
        useIfReady(now);
    }

    private void useIfReady(Moment now) {
        if (isPending && (receiver == null || !receiver.isSawtoothPending(wiring.referencePulseNs(pending), now))) {
            isPending = false;
            use(pending, now);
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

    void addEdge(Edge edge, Moment now) {
        double timeS = seconds.ofPulse(edge.arrivalNs);
        if (!Double.isNaN(timeS)) {
            readingAge.mark(now.ns());
            run(timeS, wiring.offsetS(edge, now), edge.arrivalNs, now);
        }
    }

    void updateTelemetry(Telemetry telemetry) {
        if (oscillator != null) {
            oscillator.update(telemetry, seconds.at(telemetry.arrivalNs));
        }
    }

    void updateFix(Fix fix) {
        relativity.update(fix);
    }

    /** Runs the loop once a second while no readings come. */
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

    /** Runs one second of the loop. The reading is NaN if there is none. */
    private void run(double timeS, double readingS, long atNs, Moment now) {
        if (!isRestored) {
            isRestored = true;
            store.restoreInto(loop, now.unixMs());
        }
        double rate = relativity.advance(atNs, now);
        if (!Double.isNaN(rate)) {
            loop.setModelledRate(timeS, rate);
        }
        second.quality.clear();
        boolean isPulseValid = receiver == null || receiver.checkPulse(now, second.quality);
        if (!isPulseValid) {
            loop.referenceLost(timeS);
        }
        second.isUsed = isPulseValid && loop.measure(timeS, readingS, wiring.extraVarianceS2());
        if (loop.state() == ClockState.ACQUIRING) {
            stability.breakPhase();
        } else if (second.isUsed) {
            stability.add(timeS, readingS, now);
        }
        if (oscillator != null) {
            oscillator.steer(now);
        }
        check(second.quality, isOutlier(readingS), now);
        second.timeS = timeS;
        second.unixMs = now.unixMsAt(atNs);
        second.readingS = readingS;
        second.steer = steered && oscillator != null ? oscillator.wanted() : loop.holdingSteer();
        second.appliedSteer = oscillator == null ? Double.NaN : oscillator.applied(now);
        report.publish(second, now);
        publishedAge.mark(now.ns());
        // Without the oscillator's read-back, its own frequency cannot be told from its correction.
        if (loop.state() == ClockState.LOCKED && (oscillator == null || !Double.isNaN(second.appliedSteer))) {
            store.update(loop, second.unixMs);
        }
    }

    /**
     * An outlier may be a glitch. It may as well be the first sign of a jump, and then the published offset is wrong.
     */
    private boolean isOutlier(double readingS) {
        return !second.isUsed
                && Math.abs(Math.IEEEremainder(readingS - loop.offsetS(), 1))
                        > OUTLIER_FROM_SIGMAS * loop.uncertaintyS();
    }

    private void check(QualityFlag quality, boolean isOutlier, Moment now) {
        if (!readingAge.isWithin(SILENT_AFTER_S, now)) {
            quality.stale(silenceReason);
        }
        if (loop.state() == ClockState.ACQUIRING) {
            quality.suspect("not locked yet");
        } else if (loop.state() == ClockState.HOLDOVER) {
            quality.suspect("in holdover: the offset is a prediction");
        } else if (steered && loop.isFarOff()) {
            quality.suspect("the clock is being slewed back on time");
        }
        if (isOutlier || loop.isRefusingReadings()) {
            quality.suspect("readings are far from the prediction, and are not used");
        }
        wiring.check(quality);
        relativity.check(quality, now);
        if (oscillator != null) {
            oscillator.check(quality, now);
        }
    }
}
