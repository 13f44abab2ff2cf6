package org.taud.service.timing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.hal.Role;
import org.taud.hal.driver.Steering;
import org.taud.hal.reading.Edge;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.service.config.Config;
import org.taud.service.folder.Folders;
import org.taud.service.journal.ClockStore;
import org.taud.service.journal.Journal;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Topics;

/** The station's timing side: hands each reading to the receiver or the clock, by its instrument's part. */
public final class Timing {

    /** What the clock is tied to in the rest of the station. */
    public record Links(Topics topics, Outbox outbox, Journal journal, ClockStore store, Folders folders) {}

    private final String receiverName;
    private final String measurerName;
    private final String oscillatorName;
    private final @Nullable Steering steering;
    private final @Nullable Receiver receiver;
    private final @Nullable ClockMonitor clock;
    private final List<OscillatorReport> oscillators;

    public Timing(Config config, Links links) {
        receiverName = nameOf(config.clock()
                .flatMap(Config.Clock::reference)
                .or(() -> config.devices(Role.RECEIVER).stream().findFirst()));
        measurerName = nameOf(config.clock().flatMap(Config.Clock::measuredBy));
        oscillatorName = nameOf(config.clock().flatMap(Config.Clock::oscillator));
        steering = config.clock()
                .filter(settings -> settings.mode() == Config.Mode.STEER)
                .map(settings -> new Steering())
                .orElse(null);
        receiver = receiverName.isEmpty()
                ? null
                : new Receiver(
                        receiverName,
                        !measurerName.isEmpty(),
                        links.outbox().retained(links.topics().of("gnss")));
        clock = config.clock().isEmpty() ? null : new ClockMonitor(config, receiver, steering, links);
        oscillators = Stream.of(Role.OSCILLATOR, Role.DISCIPLINED_OSCILLATOR)
                .flatMap(role -> config.devices(role).stream())
                .map(device -> new OscillatorReport(device.instrument(), links))
                .toList();
    }

    /** Null for all but the oscillator of a clock in steer mode. */
    public @Nullable Steering steeringFor(Config.Device device) {
        return device.name().equals(oscillatorName) ? steering : null;
    }

    public void take(Config.Device from, Reading reading, Moment now) {
        if (receiver != null && from.name().equals(receiverName)) {
            takeFromReceiver(receiver, reading, now);
        } else if (clock != null && from.name().equals(measurerName)) {
            takeMeasurement(clock, reading, now);
        } else if (reading instanceof Telemetry telemetry) {
            takeTelemetry(from.name(), telemetry);
        }
    }

    public void tick(Moment now) {
        if (receiver != null) {
            receiver.tick(now);
        }
        if (clock != null) {
            clock.tick(now);
        }
        for (int i = 0; i < oscillators.size(); i++) {
            oscillators.get(i).tick(now);
        }
    }

    /** The computer's date minus the receiver's. NaN without a fix. */
    public double systemAheadS(Moment now) {
        return receiver == null ? Double.NaN : receiver.systemAheadS(now);
    }

    /** Asks a steered oscillator to rest at its learned frequency. */
    public void park() {
        if (clock != null) {
            clock.park();
        }
    }

    /** Whether the oscillator has taken its last command. Safe from any thread. */
    public boolean isSettled() {
        return steering == null || steering.isSettled();
    }

    private void takeTelemetry(String name, Telemetry telemetry) {
        if (clock != null && name.equals(oscillatorName)) {
            clock.take(telemetry);
        }
        for (int i = 0; i < oscillators.size(); i++) {
            if (oscillators.get(i).name.equals(name)) {
                oscillators.get(i).take(telemetry);
            }
        }
    }

    private void takeFromReceiver(Receiver from, Reading reading, Moment now) {
        if (reading instanceof Sawtooth sawtooth) {
            from.take(sawtooth);
        } else if (reading instanceof Fix fix) {
            if (from.take(fix, now) && clock != null) {
                clock.take(from.newestFix());
            }
        }
    }

    private void takeMeasurement(ClockMonitor into, Reading reading, Moment now) {
        if (reading instanceof Interval interval) {
            into.take(interval, now);
        } else if (reading instanceof Edge edge) {
            into.take(edge, now);
        } else {
            return; // one channel's timestamp, which may be the oscillator's
        }
        if (receiver != null) {
            receiver.sawPulse(reading.arrivalNs);
        }
    }

    private static String nameOf(Optional<Config.Device> device) {
        return device.map(Config.Device::name).orElse("");
    }
}
