package org.taud.service.timing;

import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.Role;
import org.taud.hal.driver.Steering;
import org.taud.hal.reading.Edge;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Telemetry;
import org.taud.models.clock.ClockLoop;
import org.taud.models.clock.ClockState;
import org.taud.service.config.Config;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** Runs the clock loop on the station's readings, and publishes {@code clock} each second. */
final class ClockMonitor {
    private static final double COUNTER_JITTER_GUESS_S = 5e-9;
    private static final double INTERRUPT_JITTER_GUESS_S = 3e-6;
    private static final double SILENT_AFTER_S = 3.5;
    private static final double PULSE_OVERDUE_S = 1.5;
    private static final long VALID_MS = 5000;

    private final boolean steered;
    private final String source;
    private final String silent;
    private final LiveTopic topic;
    private final @Nullable Receiver receiver;
    private final @Nullable Oscillator oscillator;
    private final ClockLoop loop;
    private final Wiring wiring;
    private final Relativity relativity;
    private final SecondCount seconds = new SecondCount();
    private final Verdict verdict = new Verdict();
    private final Age readingAge = new Age();
    private final Age publishedAge = new Age();

    ClockMonitor(
            Config.Station station,
            Config.Clock config,
            @Nullable Receiver receiver,
            @Nullable Steering steering,
            LiveTopic topic) {
        this.receiver = receiver;
        this.topic = topic;
        steered = steering != null;
        boolean ofComputer = config.measuredBy()
                .filter(device -> device.role() == Role.PULSE_INPUT)
                .isPresent();
        source = ofComputer ? "computer" : "oscillator";
        silent = config.measuredBy()
                .map(device -> "no fresh reading from " + device.name())
                .orElse("no counter or pulse input is configured");
        double jitterS = ofComputer ? INTERRUPT_JITTER_GUESS_S : COUNTER_JITTER_GUESS_S;
        loop = steered ? ClockLoop.steering(config.kind(), jitterS) : ClockLoop.monitoring(config.kind(), jitterS);

        oscillator = config.oscillator()
                .map(device -> new Oscillator(device.instrument(), loop, steering))
                .orElse(null);
        wiring = new Wiring(config, receiver);
        relativity = new Relativity(station, config.platform());
    }

    void take(Interval interval, Moment now) {
        long pulseNs = wiring.referencePulseNs(interval);
        double timeS = seconds.ofPulse(pulseNs);
        if (!Double.isNaN(timeS)) {
            measure(timeS, wiring.offsetS(interval, timeS, now), pulseNs, now);
        }
    }

    void take(Edge edge, Moment now) {
        double timeS = seconds.ofPulse(edge.arrivalNs);
        if (!Double.isNaN(timeS)) {
            measure(timeS, wiring.offsetS(edge, now), edge.arrivalNs, now);
        }
    }

    void take(Telemetry telemetry) {
        if (oscillator != null) {
            oscillator.take(telemetry, seconds.at(telemetry.arrivalNs));
        }
    }

    void take(Fix fix) {
        double rate = relativity.take(fix);
        if (!Double.isNaN(rate)) {

            loop.setModelledRate(seconds.at(fix.arrivalNs), rate);
        }
    }

    /** Keeps the beat when no reading does. */
    void tick(Moment now) {
        if (!publishedAge.hasHappened()) {
            publishedAge.mark(now.ns());
        }
        if (!publishedAge.isWithin(1, now) && !readingAge.isWithin(PULSE_OVERDUE_S, now)) {
            loop.advance(seconds.at(now.ns()));
            judgeReference(now);
            steerAndPublish(now.ns(), now);
        }
    }

    void park() {
        if (oscillator != null) {
            oscillator.park();
        }
    }

    private void measure(double timeS, double offsetS, long pulseNs, Moment now) {
        readingAge.mark(now.ns());
        if (judgeReference(now)) {
            loop.measure(timeS, offsetS, wiring.extraVarianceS2());
        } else {
            loop.advance(timeS);
        }
        steerAndPublish(pulseNs, now);
    }

    /** Begins this second's verdict, and returns whether the reference pulse may be used. */
    private boolean judgeReference(Moment now) {
        verdict.clear();
        return receiver == null || receiver.vouchesForPulse(now, verdict);
    }

    private void judge(Moment now) {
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
        if (loop.isRefusingReadings()) {
            verdict.suspect("readings are far from the prediction, and are not used");
        }
        wiring.judge(verdict);
        relativity.judge(verdict, now);
        if (oscillator != null) {
            oscillator.judge(verdict, now);
        }
    }

    private void steerAndPublish(long atNs, Moment now) {
        if (oscillator != null) {
            oscillator.steer(now);
        }
        judge(now);
        String state = switch (loop.state()) {
            case ACQUIRING -> "acquiring";
            case LOCKED -> "locked";
            case HOLDOVER -> "holdover";
        };
        JsonWriter json = verdict.write(topic.begin().time("time", now.unixMsAt(atNs)))
                .time("valid_until", now.unixMs() + VALID_MS)
                .text("state", state)
                .text("mode", steered ? "steer" : "monitor")
                .text("source", source)
                .decimal("offset_ns", loop.offsetS() * 1e9, 3)
                .decimal("uncertainty_ns", loop.uncertaintyS() * 1e9, 3)
                .scientific("frequency", loop.frequency())
                .scientific("free_frequency", loop.freeFrequency())
                .scientific("frequency_uncertainty", loop.frequencyUncertainty())
                .scientific("steer", steered && oscillator != null ? oscillator.wanted() : -loop.freeFrequency())
                .scientific("applied_steer", oscillator == null ? Double.NaN : oscillator.applied(now));
        relativity.write(json, atNs, now);
        topic.publish();
        publishedAge.mark(now.ns());
    }
}
