package org.taud.cli.board;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.service.topic.Message;

/** One station's lines. A value that has expired, or whose station is offline, is not shown as if it were live. */
final class StationPanel {
    private static final double SHOWN_ELEVATION_DEG = 20;

    private final String name;
    private final SortedMap<String, Message> messages;
    private final Instant now;
    private final boolean offline;
    private final List<String> lines = new ArrayList<>();
    private final List<String> troubles = new ArrayList<>();

    StationPanel(String name, SortedMap<String, Message> messages, Instant now) {
        this.name = name;
        this.messages = messages;
        this.now = now;
        offline = message("status")
                .filter(status -> status.text("state").equals("offline"))
                .isPresent();
        describe();
    }

    String name() {
        return name;
    }

    List<String> lines() {
        return lines;
    }

    /** The first thing that is wrong. */
    Optional<String> trouble() {
        return message("status").filter(this::isLive).isEmpty()
                ? Optional.of(heading())
                : troubles.stream().findFirst();
    }

    String weatherLine() {
        return message("meteo").map(StationPanel::weather).orElse("");
    }

    private String heading() {
        return message("status").map(this::heading).orElse("no status");
    }

    private void describe() {
        lines.add(name + ": " + heading());
        message("meteo").ifPresent(this::meteo);
        forTelescopes("/troposphere", (telescope, message) -> live(telescope, message, troposphere(message)));
        forTelescopes("/prediction", this::prediction);
        forTelescopes("/delay", this::delay);
        message("gnss").ifPresent(gnss -> live("gnss", gnss, gnss(gnss)));
        message("clock").ifPresent(this::clock);
        message("clock/stability").filter(this::isLive).ifPresent(this::stability);
        messages.subMap("oscillator/", "oscillator0").forEach(this::oscillator);
        message("status").filter(this::isLive).ifPresent(this::instruments);
        message("status").filter(this::isLive).ifPresent(this::computer);
        forTelescopes(
                "/slant",
                (telescope, message) -> row("asked", message.text("quality"), telescope + " " + slant(message)));
        message("error").ifPresent(error -> row("refused", "", error.text("error")));
    }

    private String heading(Message status) {
        String time = status.text("time").replaceFirst("T(.{8}).*", " $1 UTC");
        if (offline) {
            return "offline";
        }
        return status.hasExpired(now)
                ? "silent since " + time + ", or its date differs from this computer's"
                : status.text("state") + ", " + time;
    }

    /** A spare sensor's fault shows too, though the weather in use is sound. */
    private void meteo(Message meteo) {
        Map<String, Message> sensors = meteo.members("sensors");
        live(
                "meteo",
                meteo,
                weather(meteo)
                        + (sensors.size() > 1 && meteo.has("instrument") ? ", from " + meteo.text("instrument") : ""));
        if (sensors.size() > 1 && isLive(meteo)) {
            sensors.forEach((sensor, own) -> {
                if (!own.text("quality").equals("ok")) {
                    row(
                            "sensor",
                            own.text("quality"),
                            sensor + "  " + value("%.3f", own, "pressure_hpa") + " hPa"
                                    + (own.text("reasons").equals(meteo.text("reasons"))
                                            ? ""
                                            : ": " + own.text("reasons")));
                }
            });
        }
    }

    /** The row of the table for this second. */
    private void prediction(String telescope, Message table) {
        if (!isTracking(telescope)) {
            return;
        }
        long row = table.time("start")
                .map(start -> Duration.between(start, now).toSeconds())
                .orElse(-1L);
        double elevationDeg = table.number("elevation_deg", row);
        live(
                "tracking",
                table,
                table.text("target")
                        + (elevationDeg < 0
                                ? " is below the horizon"
                                : " at " + value("%.2f", table.number("azimuth_deg", row)) + "°, "
                                        + value("%.2f", elevationDeg) + "° up: flight time "
                                        + value("%.9f", 1000 * table.number("flight_time_s", row)) + " ms"));
    }

    private void delay(String telescope, Message delay) {
        if (!isTracking(telescope)) {
            return;
        }
        double seconds = delay.time("start")
                .map(start -> Duration.between(start, now).toMillis() / 1e3)
                .orElse(Double.NaN);
        ToDoubleFunction<String> polynomial = field -> IntStream.rangeClosed(0, DelayPolynomials.ORDER)
                .mapToDouble(power -> delay.number(field, power) * Math.pow(seconds, power))
                .sum();
        live(
                "tracking",
                delay,
                delay.text("target") + " at " + value("%.2f", (polynomial.applyAsDouble("azimuth_deg") + 360) % 360)
                        + "°, " + value("%.2f", polynomial.applyAsDouble("elevation_deg")) + "° up: delay "
                        + value("%.6f", polynomial.applyAsDouble("delay_us")) + " µs");
    }

    private boolean isTracking(String telescope) {
        return message("status")
                .filter(status -> status.object("telescopes").object(telescope).has("target"))
                .isPresent();
    }

    private void oscillator(String topic, Message state) {
        live(
                topic.substring(topic.indexOf('/') + 1),
                state,
                (state.text("locked").equals("true") ? "locked" : "not locked")
                        + (state.has("temperature_c") ? ", " + value("%.1f", state, "temperature_c") + " °C" : "")
                        + (state.number("holdover_s") > 0
                                ? ", in holdover for " + value("%.0f", state, "holdover_s") + " s"
                                : ""));
    }

    private void computer(Message status) {
        Message journal = status.object("journal");
        if (journal.has("problem")) {
            row("journal", journal.text("state"), journal.text("problem"));
            troubles.add("journal: " + journal.text("problem"));
        }
        if (status.object("date").text("state").equals("wrong")) {
            row("date", "wrong", "the computer's is not the receiver's");
            troubles.add("its date is wrong");
        }
    }

    private static String weather(Message meteo) {
        return value("%.3f", meteo, "pressure_hpa") + " hPa, " + value("%.2f", meteo, "temperature_c") + " °C, "
                + value("%.1f", meteo, "humidity_pct") + " %";
    }

    private static String troposphere(Message message) {
        return "zenith " + value("%.5f", message, "zenith_m") + " m, slant at 20° "
                + value("%.5f", PublishedTroposphere.symmetricSlantM(message, SHOWN_ELEVATION_DEG)) + " m ("
                + message.text("mapping") + ")";
    }

    private static String gnss(Message gnss) {
        return value("%.6f", gnss, "latitude_deg") + "° N, " + value("%.6f", gnss, "longitude_deg") + "° E, "
                + value("%.1f", gnss, "height_m") + " m, " + value("%.0f", gnss, "satellites") + " satellites";
    }

    private static String slant(Message slant) {
        return "at " + value("%.1f", slant, "azimuth_deg") + "°, " + value("%.1f", slant, "elevation_deg") + "° up: "
                + value("%.5f", slant, "slant_m") + " m, two-way " + value("%.1f", slant, "two_way_ps") + " ps";
    }

    private void clock(Message clock) {
        live(
                "clock",
                clock,
                clock.text("state") + ", offset " + value("%+.1f", clock, "offset_ns") + " ± "
                        + value("%.1f", clock, "uncertainty_ns") + " ns, frequency "
                        + value("%+.1e", clock, "frequency"));
        if (isLive(clock)) {
            row(
                    "",
                    "",
                    (clock.text("mode").equals("steer") ? "steering " : "not steered; needs ")
                            + value("%+.2e", clock, "steer") + ", relativistic rate "
                            + value("%+.4e", clock, "relativity_rate") + " ("
                            + value("%+.3f", clock, "relativity_offset_ns") + " ns so far)");
        }
    }

    /** At 1 s, and at the longest time so far. */
    private void stability(Message stability) {
        long last = LongStream.range(0, 64)
                .filter(i -> !Double.isNaN(stability.number("tau_s", i)))
                .max()
                .orElse(-1);
        if (last >= 0) {
            row(
                    "",
                    "",
                    LongStream.of(0, last)
                            .distinct()
                            .mapToObj(i -> value("%.1e", stability.number("oadev", i)) + " at "
                                    + value("%.0f", stability.number("tau_s", i)) + " s")
                            .collect(Collectors.joining(", ", "Allan deviation against the reference ", "")));
        }
    }

    private void instruments(Message status) {
        var working = new ArrayList<String>();
        status.members("instruments").forEach((instrument, report) -> {
            String rejected =
                    report.number("rejected") > 0 ? " (" + value("%.0f", report, "rejected") + " rejected)" : "";
            if (report.text("state").equals("ok")) {
                working.add(instrument + rejected);
            } else {
                troubles.add(instrument + " " + report.text("state"));
                row(
                        "port",
                        report.text("state"),
                        instrument + "  " + report.text(report.has("problem") ? "problem" : "last_rejection"));
            }
        });
        if (!working.isEmpty()) {
            row("ports", "ok", String.join(", ", working));
        }
    }

    private void live(String label, Message message, String values) {
        if (!isLive(message)) {
            row(label, "expired", "");
            troubles.add(label + " expired");
            return;
        }
        row(label, message.text("quality"), values);
        if (!message.text("reasons").isEmpty()) {
            row("", "", "! " + message.text("reasons"));
            troubles.add(label + " " + message.text("quality") + ": " + message.text("reasons"));
        }
    }

    private boolean isLive(Message message) {
        return !offline && !message.hasExpired(now);
    }

    private void row(String label, String quality, String text) {
        lines.add(String.format(Locale.ROOT, "  %-8s %-8s %s", label, quality, text)
                .stripTrailing());
    }

    private void forTelescopes(String suffix, BiConsumer<String, Message> action) {
        messages.forEach((topic, message) -> {
            if (topic.endsWith(suffix)) {
                action.accept(topic.substring("telescope/".length(), topic.length() - suffix.length()), message);
            }
        });
    }

    private Optional<Message> message(String topic) {
        return Optional.ofNullable(messages.get(topic));
    }

    private static String value(String format, Message message, String field) {
        return value(format, message.number(field));
    }

    private static String value(String format, double number) {
        return Double.isNaN(number) ? "?" : String.format(Locale.ROOT, format, number);
    }
}
