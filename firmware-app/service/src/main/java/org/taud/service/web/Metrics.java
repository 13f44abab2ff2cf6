package org.taud.service.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taud.formats.table.TableWriter;
import org.taud.models.clock.ClockState;
import org.taud.service.check.Check;
import org.taud.service.check.Grade;
import org.taud.service.check.Summary;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.OscillatorMessage;
import org.taud.service.message.Quality;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.StatusMessage.FileStatus;
import org.taud.service.message.StatusMessage.InstrumentStatus;
import org.taud.service.message.StatusMessage.JournalStatus;
import org.taud.service.message.StatusMessage.RequestCounts;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.WithQuality;
import org.taud.service.message.WithWeather;
import org.taud.service.message.schema.Field.NumericField;
import org.taud.service.message.schema.LatestPayloads;
import org.taud.service.message.schema.Payload;
import org.taud.service.topic.Version;

/** Writes Prometheus's text format, in base units. A value that is unknown or stale has no sample. */
final class Metrics {
    /** A metric that is a field of a payload, times the factor to its base unit. */
    private record Metric<T>(NumericField<? super T> field, double factor, String name, String help) {}

    private static final List<Metric<MeteoMessage.Sensor>> SENSOR = List.of(
            new Metric<>(
                    WithWeather.PRESSURE_HPA,
                    100,
                    "sensor_pressure_pascals",
                    "A sensor's pressure, at the station's height."),
            new Metric<>(WithWeather.TEMPERATURE_C, 1, "sensor_temperature_celsius", "A sensor's temperature."),
            new Metric<>(WithWeather.HUMIDITY_PCT, 0.01, "sensor_humidity_ratio", "A sensor's relative humidity."));
    private static final List<Metric<MeteoMessage>> METEO = List.of(
            new Metric<>(
                    WithWeather.PRESSURE_HPA, 100, "pressure_pascals", "The pressure in use, at the station's height."),
            new Metric<>(WithWeather.TEMPERATURE_C, 1, "temperature_celsius", "The temperature in use."),
            new Metric<>(WithWeather.HUMIDITY_PCT, 0.01, "humidity_ratio", "The relative humidity in use."));
    private static final List<Metric<TroposphereMessage>> TROPOSPHERE = List.of(
            new Metric<>(
                    TroposphereMessage.ZENITH_M, 1, "zenith_delay_meters", "The troposphere's delay at the zenith."),
            new Metric<>(TroposphereMessage.GN_MM, 1e-3, "gradient_north_meters", "The north gradient in use."),
            new Metric<>(TroposphereMessage.GE_MM, 1e-3, "gradient_east_meters", "The east gradient in use."));
    private static final List<Metric<GnssMessage>> GNSS = List.of(
            new Metric<>(GnssMessage.SATELLITES, 1, "gnss_satellites", "Satellites in the fix."),
            new Metric<>(
                    GnssMessage.SYSTEM_AHEAD_S,
                    1,
                    "system_ahead_seconds",
                    "The computer's date minus the receiver's."));
    private static final List<Metric<ClockMessage>> CLOCK = List.of(
            new Metric<>(ClockMessage.OFFSET_NS, 1e-9, "clock_offset_seconds", "The clock minus GNSS time."),
            new Metric<>(
                    ClockMessage.UNCERTAINTY_NS,
                    1e-9,
                    "clock_uncertainty_seconds",
                    "One standard deviation of that offset."),
            new Metric<>(
                    ClockMessage.FREQUENCY, 1, "clock_frequency_ratio", "The fractional frequency, with the steering."),
            new Metric<>(ClockMessage.APPLIED_STEER, 1, "clock_steer_ratio", "The correction that the oscillator has."),
            new Metric<>(
                    ClockMessage.RELATIVITY_RATE,
                    1,
                    "clock_relativity_ratio",
                    "The relativistic part of the frequency."));
    private static final List<Metric<OscillatorMessage>> OSCILLATOR = List.of(
            new Metric<>(OscillatorMessage.TEMPERATURE_C, 1, "oscillator_temperature_celsius", "As it reports it."));
    private static final List<Metric<InstrumentStatus>> INSTRUMENT = List.of(
            new Metric<>(InstrumentStatus.ACCEPTED, 1, "instrument_frames_accepted_total", "Sound frames."),
            new Metric<>(InstrumentStatus.REJECTED, 1, "instrument_frames_rejected_total", "Damaged frames."),
            new Metric<>(
                    InstrumentStatus.DROPPED, 1, "instrument_readings_dropped_total", "Readings lost to a full queue."),
            new Metric<>(InstrumentStatus.OUTAGES, 1, "instrument_outages_total", "Times that it stopped working."),
            new Metric<>(InstrumentStatus.AGE_S, 1, "instrument_age_seconds", "The time since its last sound frame."));
    private static final List<Metric<RequestCounts>> REQUESTS = List.of(
            new Metric<>(
                    RequestCounts.ANSWERED, 1, "requests_answered_total", "Requests that were answered or obeyed."),
            new Metric<>(RequestCounts.REFUSED, 1, "requests_refused_total", "Requests that were refused."),
            new Metric<>(
                    RequestCounts.DROPPED, 1, "requests_dropped_total", "Requests and answers that were dropped."));
    private static final Metric<JournalStatus> ROWS_DROPPED =
            new Metric<>(JournalStatus.DROPPED, 1, "journal_rows_dropped_total", "Rows lost.");
    private static final Metric<FileStatus> FILES_REFUSED = new Metric<>(
            FileStatus.REFUSED, 1, "files_refused_total", "Files of the watched folders that could not be used.");

    private final LatestPayloads payloads;
    private final Summary summary;
    private final Map<String, StringBuilder> families = new LinkedHashMap<>();

    private Metrics(Snapshot now) {
        payloads = now.payloads();
        summary = now.summary();
    }

    static String of(String station, Snapshot now) {
        var metrics = new Metrics(now);
        metrics.sample(
                "info",
                "The station and the version.",
                label("station", station) + "," + label("version", Version.NUMBER),
                1);
        metrics.addStatus();
        now.summary().of(Check.Kind.MEASUREMENT).forEach(metrics::addMeasurement);
        return String.join("", metrics.families.values());
    }

    private void addStatus() {
        Payload<StatusMessage> status = payloads.get(StatusMessage.TOPIC);
        flag("broker_connected", "Whether the broker is connected.", "", !hasFailed(Check.Kind.BROKER));
        flag("loop_advancing", "Whether the station loop advances.", "", summary.isRunning());
        for (Check check : summary.of(Check.Kind.INSTRUMENT)) {
            String instrument = label("instrument", check.name());
            flag("instrument_up", "Whether it gives sound frames.", instrument, !check.hasFailed());
            add(INSTRUMENT, status.entry(StatusMessage.INSTRUMENTS, check.name()), instrument);
        }
        add(REQUESTS, status.object(StatusMessage.REQUESTS), "");
        flag("journal_failing", "Whether the journal cannot be written.", "", hasFailed(Check.Kind.JOURNAL));
        add(List.of(ROWS_DROPPED), status.object(StatusMessage.JOURNAL), "");
        add(List.of(FILES_REFUSED), status.object(StatusMessage.FILES), "");
        flag("date_wrong", "Whether the date is not the receiver's.", "", hasFailed(Check.Kind.DATE));
        status.time(StatusMessage.LEAP_SECONDS_UNTIL)
                .ifPresent(until -> sample(
                        "leap_seconds_expiry_timestamp_seconds", "When the list of leap seconds expires.", "", (double)
                                until.getEpochSecond()));
    }

    private void addMeasurement(Check check) {
        String path = check.name();
        Quality quality =
                check.grade() == Grade.STALE ? Quality.STALE : check.hasFailed() ? Quality.SUSPECT : Quality.OK;
        for (Quality each : Quality.values()) {
            flag(
                    "quality",
                    "1 for the quality that a topic has.",
                    label("topic", path) + "," + label("quality", WithQuality.QUALITY.word(each)),
                    each == quality);
        }
        if (ClockMessage.TOPIC.matches(path)) {
            for (ClockState state : ClockState.values()) {
                flag(
                        "clock_state",
                        "1 for the state that the clock is in.",
                        label("state", ClockMessage.STATE.word(state)),
                        payloads.get(ClockMessage.TOPIC).is(ClockMessage.STATE, state));
            }
        }
        if (quality != Quality.STALE) {
            addValues(path);
        }
    }

    private void addValues(String path) {
        if (MeteoMessage.TOPIC.matches(path)) {
            Payload<MeteoMessage> meteo = payloads.get(MeteoMessage.TOPIC);
            add(METEO, meteo, "");
            meteo.entries(MeteoMessage.SENSORS)
                    .forEach((name, sensor) -> add(SENSOR, sensor, label("instrument", name)));
        } else if (GnssMessage.TOPIC.matches(path)) {
            add(GNSS, payloads.get(GnssMessage.TOPIC), "");
        } else if (ClockMessage.TOPIC.matches(path)) {
            add(CLOCK, payloads.get(ClockMessage.TOPIC), "");
        }
        TroposphereMessage.TOPIC
                .nameIn(path)
                .ifPresent(name ->
                        add(TROPOSPHERE, payloads.get(TroposphereMessage.TOPIC, name), label("telescope", name)));
        OscillatorMessage.TOPIC
                .nameIn(path)
                .ifPresent(name ->
                        add(OSCILLATOR, payloads.get(OscillatorMessage.TOPIC, name), label("instrument", name)));
    }

    private boolean hasFailed(Check.Kind kind) {
        return !summary.failed(kind).isEmpty();
    }

    private <T> void add(List<Metric<T>> metrics, Payload<T> payload, String labels) {
        metrics.forEach(
                metric -> sample(metric.name, metric.help, labels, metric.factor * payload.number(metric.field)));
    }

    private void flag(String name, String help, String labels, boolean isTrue) {
        sample(name, help, labels, isTrue ? 1 : 0);
    }

    private void sample(String name, String help, String labels, double value) {
        if (Double.isFinite(value)) {
            String full = "taud_" + name;
            families.computeIfAbsent(
                            full,
                            first -> new StringBuilder("# HELP " + full + " " + help + "\n# TYPE " + full
                                    + (name.endsWith("_total") ? " counter\n" : " gauge\n")))
                    .append(full + (labels.isEmpty() ? "" : "{" + labels + "}") + " " + TableWriter.number(value)
                            + "\n");
        }
    }

    private static String label(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }
}
