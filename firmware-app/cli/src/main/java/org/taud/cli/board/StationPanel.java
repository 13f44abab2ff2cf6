package org.taud.cli.board;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.taud.service.check.Check;
import org.taud.service.check.StationChecks;
import org.taud.service.check.Summary;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.DelayMessage;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.Measurement;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.OscillatorMessage;
import org.taud.service.message.PredictionMessage;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.StabilityMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.StatusMessage.InstrumentStatus;
import org.taud.service.message.StatusMessage.JournalStatus;
import org.taud.service.message.StatusMessage.TelescopeStatus;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.WithExpiry;
import org.taud.service.message.WithQuality;
import org.taud.service.message.WithTime;
import org.taud.service.message.schema.LatestPayloads;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.Topic;

/** One station's lines. A value that has expired, or whose station is offline, is not shown as if it were live. */
final class StationPanel {
    private final String name;
    private final LatestPayloads payloads;
    private final Payload<StatusMessage> status;
    private final Instant now;
    private final Summary summary;
    private final List<String> lines = new ArrayList<>();

    StationPanel(String name, LatestPayloads payloads, Instant now) {
        this.name = name;
        this.payloads = payloads;
        this.now = now;
        status = payloads.get(StatusMessage.TOPIC);
        summary = StationChecks.fromBroker(payloads, now);
        addRows();
    }

    String name() {
        return name;
    }

    List<String> lines() {
        return lines;
    }

    Summary summary() {
        return summary;
    }

    String weatherLine() {
        return payloads.find(MeteoMessage.TOPIC).map(ValueText::weather).orElse("");
    }

    private void addRows() {
        lines.add(name + ": " + heading());
        payloads.find(MeteoMessage.TOPIC).ifPresent(this::meteo);
        forEach(TroposphereMessage.TOPIC, (telescope, model) -> live(telescope, model, ValueText.troposphere(model)));
        forEach(
                PredictionMessage.TOPIC,
                (telescope, table) -> tracking(telescope, table, ValueText.prediction(table, now)));
        forEach(DelayMessage.TOPIC, (telescope, delay) -> tracking(telescope, delay, ValueText.delay(delay, now)));
        payloads.find(GnssMessage.TOPIC).ifPresent(gnss -> live(GnssMessage.TOPIC.path(), gnss, ValueText.gnss(gnss)));
        payloads.find(ClockMessage.TOPIC).ifPresent(this::clock);
        payloads.find(StabilityMessage.TOPIC)
                .filter(this::isLive)
                .flatMap(ValueText::stability)
                .ifPresent(text -> row("", "", text));
        forEach(OscillatorMessage.TOPIC, (oscillator, state) -> live(oscillator, state, ValueText.oscillator(state)));
        if (summary.isRunning()) {
            instruments();
            computer();
        }
        forEach(
                SlantMessage.TOPIC,
                (telescope, slant) ->
                        row("asked", slant.text(SlantMessage.QUALITY), telescope + " " + ValueText.slant(slant)));
        payloads.find(ErrorMessage.TOPIC).ifPresent(error -> row("refused", "", error.text(ErrorMessage.ERROR)));
    }

    private String heading() {
        return summary.failed(Check.Kind.SERVICE).stream()
                .findFirst()
                .map(Check::detail)
                .orElseGet(() -> status.text(StatusMessage.STATE) + ", " + WithTime.toTheSecond(status));
    }

    /** A spare sensor's fault is shown too, although the weather in use is valid. */
    private void meteo(Payload<MeteoMessage> meteo) {
        Map<String, Payload<MeteoMessage.Sensor>> sensors = meteo.entries(MeteoMessage.SENSORS);
        boolean hasSpare = sensors.size() > 1;
        String source =
                hasSpare && meteo.has(MeteoMessage.INSTRUMENT) ? ", from " + meteo.text(MeteoMessage.INSTRUMENT) : "";
        live(MeteoMessage.TOPIC.path(), meteo, ValueText.weather(meteo) + source);
        for (Check check : summary.of(Check.Kind.SENSOR)) {
            if (hasSpare && isLive(meteo) && check.state() != Check.State.PASSED) {
                Payload<MeteoMessage.Sensor> sensor = meteo.entry(MeteoMessage.SENSORS, check.name());
                String reasons = sensor.text(WithQuality.REASONS);
                row(
                        "sensor",
                        sensor.text(WithQuality.QUALITY),
                        check.name() + "  " + ValueText.pressure(sensor)
                                + (reasons.equals(meteo.text(WithQuality.REASONS)) ? "" : ": " + reasons));
            }
        }
    }

    private void tracking(String telescope, Payload<? extends Measurement> payload, String values) {
        if (status.entry(StatusMessage.TELESCOPES, telescope).has(TelescopeStatus.TARGET)) {
            live("tracking", payload, values);
        }
    }

    private void clock(Payload<ClockMessage> clock) {
        live(ClockMessage.TOPIC.path(), clock, ValueText.clock(clock));
        if (isLive(clock)) {
            row("", "", ValueText.steering(clock));
        }
    }

    private void instruments() {
        var working = new ArrayList<String>();
        for (Check check : summary.of(Check.Kind.INSTRUMENT)) {
            Payload<InstrumentStatus> instrument = status.entry(StatusMessage.INSTRUMENTS, check.name());
            if (check.hasFailed()) {
                String why = instrument.text(
                        instrument.has(InstrumentStatus.PROBLEM)
                                ? InstrumentStatus.PROBLEM
                                : InstrumentStatus.LAST_REJECTION);
                row("port", instrument.text(InstrumentStatus.STATE), check.name() + "  " + why);
            } else {
                long rejected = Math.round(instrument.number(InstrumentStatus.REJECTED));
                working.add(check.name() + (rejected > 0 ? " (" + rejected + " rejected)" : ""));
            }
        }
        if (!working.isEmpty()) {
            row("ports", "ok", String.join(", ", working));
        }
    }

    private void computer() {
        for (Check check : summary.failed(Check.Kind.JOURNAL)) {
            row(check.name(), status.object(StatusMessage.JOURNAL).text(JournalStatus.STATE), check.detail());
        }
        for (Check check : summary.failed(Check.Kind.DATE)) {
            row(check.name(), "wrong", "the computer's is not the receiver's");
        }
    }

    private void live(String label, Payload<? extends Measurement> payload, String values) {
        if (!isLive(payload)) {
            row(label, "expired", "");
            return;
        }
        row(label, payload.text(WithQuality.QUALITY), values);
        if (!payload.text(WithQuality.REASONS).isEmpty()) {
            row("", "", "! " + payload.text(WithQuality.REASONS));
        }
    }

    private boolean isLive(Payload<? extends Measurement> payload) {
        return !status.is(StatusMessage.STATE, StatusMessage.State.OFFLINE) && !WithExpiry.hasExpired(payload, now);
    }

    private void row(String label, String quality, String text) {
        lines.add(String.format(Locale.ROOT, "  %-8s %-8s %s", label, quality, text)
                .stripTrailing());
    }

    /** Passes on each payload of the topic, with the name of its telescope or instrument. */
    private <T> void forEach(Topic<T> topic, BiConsumer<String, Payload<T>> action) {
        payloads.all(topic)
                .forEach((path, payload) -> action.accept(topic.nameIn(path).orElseThrow(), payload));
    }
}
