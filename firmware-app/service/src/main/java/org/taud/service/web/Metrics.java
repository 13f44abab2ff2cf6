package org.taud.service.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taud.formats.table.TableWriter;
import org.taud.service.topic.Message;
import org.taud.service.topic.Version;

/** Prometheus's text format, in base units. A value that is unknown or stale has no sample. */
final class Metrics {
    /** A field of a payload, and the factor to its base unit. */
    private record Field(String name, double factor, String metric, String help) {}

    private static final List<Field> SENSOR = List.of(
            new Field("pressure_hpa", 100, "sensor_pressure_pascals", "A sensor's pressure, at the station's height."),
            new Field("temperature_c", 1, "sensor_temperature_celsius", "A sensor's temperature."),
            new Field("humidity_pct", 0.01, "sensor_humidity_ratio", "A sensor's relative humidity."));
    private static final List<Field> METEO = List.of(
            new Field("pressure_hpa", 100, "pressure_pascals", "The pressure in use, at the station's height."),
            new Field("temperature_c", 1, "temperature_celsius", "The temperature in use."),
            new Field("humidity_pct", 0.01, "humidity_ratio", "The relative humidity in use."));
    private static final List<Field> TELESCOPE = List.of(
            new Field("zenith_m", 1, "zenith_delay_meters", "The troposphere's delay at the zenith."),
            new Field("gn_mm", 1e-3, "gradient_north_meters", "The north gradient in use."),
            new Field("ge_mm", 1e-3, "gradient_east_meters", "The east gradient in use."));
    private static final List<Field> GNSS = List.of(
            new Field("satellites", 1, "gnss_satellites", "Satellites in the fix."),
            new Field("system_ahead_s", 1, "system_ahead_seconds", "The computer's date minus the receiver's."));
    private static final List<Field> CLOCK = List.of(
            new Field("offset_ns", 1e-9, "clock_offset_seconds", "The clock minus GNSS time."),
            new Field("uncertainty_ns", 1e-9, "clock_uncertainty_seconds", "One standard deviation of that offset."),
            new Field("frequency", 1, "clock_frequency_ratio", "The fractional frequency, with the steering."),
            new Field("applied_steer", 1, "clock_steer_ratio", "The correction that the oscillator has."),
            new Field("relativity_rate", 1, "clock_relativity_ratio", "The relativistic part of the frequency."));
    private static final List<Field> INSTRUMENT = List.of(
            new Field("accepted", 1, "instrument_frames_accepted_total", "Sound frames."),
            new Field("rejected", 1, "instrument_frames_rejected_total", "Damaged frames."),
            new Field("dropped", 1, "instrument_readings_dropped_total", "Readings lost to a full queue."),
            new Field("outages", 1, "instrument_outages_total", "Times that it stopped working."),
            new Field("age_s", 1, "instrument_age_seconds", "The time since its last sound frame."));
    private static final List<Field> REQUESTS = List.of(
            new Field("answered", 1, "requests_answered_total", "Requests that were answered or obeyed."),
            new Field("refused", 1, "requests_refused_total", "Requests that were refused."),
            new Field("dropped", 1, "requests_dropped_total", "Requests and answers that were dropped."));

    private final Map<String, StringBuilder> families = new LinkedHashMap<>();

    private Metrics() {}

    static String of(String station, Snapshot now) {
        var metrics = new Metrics();
        metrics.sample(
                "info",
                "The station and the version.",
                label("station", station) + "," + label("version", Version.NUMBER),
                1);
        metrics.flag("broker_connected", "Whether the broker is connected.", "", now.hasBroker());
        metrics.flag("loop_advancing", "Whether the station loop advances.", "", now.isAdvancing());
        metrics.addStatus(now.status());
        now.judged().forEach(topic -> metrics.addMeasurement(topic, now.of(topic), now.quality(topic)));
        return String.join("", metrics.families.values());
    }

    private void addStatus(Message status) {
        status.members("instruments").forEach((name, instrument) -> {
            flag(
                    "instrument_up",
                    "Whether it gives sound frames.",
                    label("instrument", name),
                    instrument.text("state").equals("ok"));
            fields(INSTRUMENT, instrument, label("instrument", name));
        });
        fields(REQUESTS, status.object("requests"), "");
        flag(
                "journal_failing",
                "Whether the journal cannot be written.",
                "",
                status.object("journal").has("problem"));
        sample(
                "journal_rows_dropped_total",
                "Rows lost.",
                "",
                status.object("journal").number("dropped"));
        sample(
                "files_refused_total",
                "Files of the watched folders that could not be used.",
                "",
                status.object("files").number("refused"));
        flag(
                "date_wrong",
                "Whether the date is not the receiver's.",
                "",
                status.object("date").text("state").equals("wrong"));
        status.time("leap_seconds_until")
                .ifPresent(until -> sample(
                        "leap_seconds_expiry_timestamp_seconds", "When the list of leap seconds expires.", "", (double)
                                until.getEpochSecond()));
    }

    private void addMeasurement(String topic, Message message, String quality) {
        for (String each : List.of("ok", "suspect", "stale")) {
            flag(
                    "quality",
                    "1 for the quality that a topic has.",
                    label("topic", topic) + "," + label("quality", each),
                    each.equals(quality));
        }
        if (topic.equals("clock")) {
            List.of("acquiring", "locked", "holdover")
                    .forEach(state -> flag(
                            "clock_state",
                            "1 for the state that the clock is in.",
                            label("state", state),
                            state.equals(message.text("state"))));
        }
        if (quality.equals("stale")) {
            return;
        }
        switch (topic.split("/", 2)[0]) {
            case "meteo" -> {
                fields(METEO, message, "");
                message.members("sensors").forEach((name, sensor) -> fields(SENSOR, sensor, label("instrument", name)));
            }
            case "telescope" -> fields(TELESCOPE, message, label("telescope", topic.split("/", 3)[1]));
            case "gnss" -> fields(GNSS, message, "");
            case "clock" -> fields(CLOCK, message, "");
            default ->
                sample(
                        "oscillator_temperature_celsius",
                        "As it reports it.",
                        label("instrument", topic.split("/", 2)[1]),
                        message.number("temperature_c"));
        }
    }

    private void fields(List<Field> fields, Message message, String labels) {
        fields.forEach(field -> sample(field.metric, field.help, labels, field.factor * message.number(field.name)));
    }

    private void flag(String name, String help, String labels, boolean isSo) {
        sample(name, help, labels, isSo ? 1 : 0);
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
