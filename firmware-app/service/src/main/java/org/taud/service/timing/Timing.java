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
import org.taud.service.message.GnssMessage;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;

/** Hands each timing reading to the receiver or the clock, according to the role of its instrument. */
public final class Timing {
    /** The other parts of the station that the clock uses. */
    public record Links(Outbox outbox, Journal journal, ClockStore store, Folders folders) {}

    private final String receiverName;
    private final String counterName;
    private final String oscillatorName;
    private final @Nullable Steering steering;
    private final @Nullable Receiver receiver;
    private final @Nullable ClockMonitor clock;
    private final List<OscillatorReport> oscillators;

    public Timing(Config config, Links links) {
        receiverName = nameOf(config.clock()
                .flatMap(Config.Clock::reference)
                .or(() -> config.devices(Role.RECEIVER).stream().findFirst()));
        counterName = nameOf(config.clock().flatMap(Config.Clock::measuredBy));
        oscillatorName = nameOf(config.clock().flatMap(Config.Clock::oscillator));
        steering = config.clock()
                .filter(settings -> settings.mode() == Config.Mode.STEER)
                .map(settings -> new Steering())
                .orElse(null);
        receiver = receiverName.isEmpty()
                ? null
                : new Receiver(
                        receiverName, !counterName.isEmpty(), links.outbox().add(GnssMessage.TOPIC));
        clock = config.clock().isEmpty() ? null : new ClockMonitor(config, receiver, steering, links);
        oscillators = Stream.of(Role.OSCILLATOR, Role.DISCIPLINED_OSCILLATOR)
                .flatMap(role -> config.devices(role).stream())
                .map(device -> new OscillatorReport(device.instrument(), links))
                .toList();
    }

    /** Returns null for every instrument but the oscillator of a clock in steer mode. */
    public @Nullable Steering steeringFor(Config.Device device) {
        return device.name().equals(oscillatorName) ? steering : null;
    }

    public void handle(Config.Device from, Reading reading, Moment now) {
        if (receiver != null && from.name().equals(receiverName)) {
            handleReceiver(receiver, reading, now);
        } else if (clock != null && from.name().equals(counterName)) {
            handleMeasurement(clock, reading, now);
        } else if (reading instanceof Telemetry telemetry) {
            handleTelemetry(from.name(), telemetry);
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

    /** Returns the computer's date minus the receiver's, or NaN without a fix. */
    public double systemAheadS(Moment now) {
        return receiver == null ? Double.NaN : receiver.systemAheadS(now);
    }

    /** Asks a steered oscillator to rest at its learned frequency. */
    public void park() {
        if (clock != null) {
            clock.park();
        }
    }

    /** Returns whether the oscillator has applied its last command. Any thread may call it. */
    public boolean isSettled() {
        return steering == null || steering.isSettled();
    }

    private void handleTelemetry(String name, Telemetry telemetry) {
        if (clock != null && name.equals(oscillatorName)) {
            clock.updateTelemetry(telemetry);
        }
        for (int i = 0; i < oscillators.size(); i++) {
            if (oscillators.get(i).name.equals(name)) {
                oscillators.get(i).update(telemetry);
            }
        }
    }

    private void handleReceiver(Receiver from, Reading reading, Moment now) {
        if (reading instanceof Sawtooth sawtooth) {
            from.addSawtooth(sawtooth);
        } else if (reading instanceof Fix fix) {
            if (from.updateFix(fix, now) && clock != null) {
                clock.updateFix(from.newestFix());
            }
        }
    }

    private void handleMeasurement(ClockMonitor into, Reading reading, Moment now) {
        if (reading instanceof Interval interval) {
            into.addInterval(interval, now);
        } else if (reading instanceof Edge edge) {
            into.addEdge(edge, now);
        } else {
            return; // this is one channel's timestamp, which may be the oscillator's
        }
        if (receiver != null) {
            receiver.markPulse(reading.arrivalNs);
        }
    }

    private static String nameOf(Optional<Config.Device> device) {
        return device.map(Config.Device::name).orElse("");
    }
}
