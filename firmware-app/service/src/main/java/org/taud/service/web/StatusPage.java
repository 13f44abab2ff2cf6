package org.taud.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Background;
import org.taud.formats.BadInputException;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.port.HostPort;
import org.taud.service.config.Config;
import org.taud.service.http.HttpServer;
import org.taud.service.http.Response;
import org.taud.service.journal.JournalTable;
import org.taud.service.log.Log;
import org.taud.service.topic.Outbox;

/** The routes of {@code [http]}, and what lies behind them. All of it runs on the HTTP server's thread. */
public final class StatusPage implements AutoCloseable {
    private static final long LOOK_EVERY_MS = 500;
    /** A slow client holds on to its answer, so the large ones are not made anew for each. */
    private static final int HISTORY_EVERY_LOOKS = 10;

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final String JSON = "application/json";

    private final Config config;
    private final Observer observer;
    private final BooleanSupplier hasBroker;
    private final Log.Source log;
    private final Events events = new Events();
    private final Series offsetNs = new Series(2000, 300);
    private final Series uncertaintyNs = new Series(2000, 300);
    private final Map<String, Response> files = new HashMap<>();
    private final Map<String, Response> histories = new HashMap<>();
    private final Map<String, Response> moments = new HashMap<>();
    private final HttpServer server;
    private @Nullable CompletableFuture<WeatherHistory> loading;
    private WeatherHistory history;
    private Snapshot now;
    private double loadedAtJumps = Double.NaN;
    private long looks;

    /** The listener hears of an exception on the page's thread. */
    public StatusPage(Config config, Outbox outbox, BooleanSupplier hasBroker, Log log, Consumer<Throwable> onFailure) {
        this.config = config;
        this.hasBroker = hasBroker;
        this.log = log.about("page");
        observer = new Observer(config, outbox);
        history = new WeatherHistory(config);
        now = observer.look(System.nanoTime(), false);
        server = new HttpServer(onFailure);
        log.copyTo(events::add);
    }

    public void start(HostPort address) throws IOException {
        server.listen(address, path -> Optional.ofNullable(answer(path)));
        server.repeat(this::look, LOOK_EVERY_MS);
    }

    @Override
    public void close() {
        server.close();
    }

    private void look() {
        now = observer.look(System.nanoTime(), hasBroker.getAsBoolean());
        moments.clear();
        long nowMs = System.currentTimeMillis();
        if (++looks % HISTORY_EVERY_LOOKS == 0) {
            histories.clear();
        }
        renewHistory();
        if (now.isAdvancing()) {
            history.take(now.of("meteo"), nowMs);
            offsetNs.add(nowMs, now.of("clock").number("offset_ns"));
            uncertaintyNs.add(nowMs, now.of("clock").number("uncertainty_ns"));
        }
        if (looks > HISTORY_EVERY_LOOKS) { // the start is no event
            events.follow(new Assessment(now));
        }
        events.followErrors(observer.lastError());
    }

    /** At the start, and after the date has jumped. */
    private void renewHistory() {
        double jumps = now.status().object("date").number("jumps");
        if (loading != null && loading.isDone()) {
            history = loading.join();
            loading = null;
            histories.clear();
        }
        if (loading == null && !Double.isNaN(jumps) && jumps != loadedAtJumps) {
            loadedAtJumps = jumps;

            loading = CompletableFuture.supplyAsync(
                    this::load, task -> Background.thread(task, "taud-history").start());
        }
    }

    private WeatherHistory load() {
        var loaded = new WeatherHistory(config);
        try {
            if (config.station()
                    .journalFolder()
                    .map(JournalTable.METEO::folder)
                    .filter(Files::isDirectory)
                    .isPresent()) {
                loaded.load(config, System.currentTimeMillis());
            }
        } catch (BadInputException e) {
            log.warning("the history is not whole: " + e.getMessage());
        }
        return loaded;
    }

    private @Nullable Response answer(String path) {
        return switch (path) {
            case "/" -> file("index.html", "text/html");
            case "/icon.svg" -> file("icon.svg", "image/svg+xml");
            case "/page.css" -> file("page.css", "text/css");
            case "/page.js", "/plots.js", "/sky.js", "/text.js" -> file(path.substring(1), "text/javascript");
            case "/uplot.css" -> file(UPLOT + "uPlot.min.css", "text/css");
            case "/uplot.js" -> file(UPLOT + "uPlot.iife.min.js", "text/javascript");
            case "/page/hour", "/page/day", "/page/week" -> histories.computeIfAbsent(path, this::history);
            case "/page/state" -> moments.computeIfAbsent(path, state -> Response.ok(JSON, state()));
            case "/health" -> moments.computeIfAbsent(path, health -> health());
            case "/metrics" ->
                moments.computeIfAbsent(
                        path,
                        metrics -> Response.ok(
                                "text/plain; version=0.0.4",
                                Metrics.of(config.station().name(), now)));
            default -> null;
        };
    }

    private Response file(String resource, String type) {
        return files.computeIfAbsent(resource, name -> {
            try (InputStream in = Objects.requireNonNull(StatusPage.class.getResourceAsStream(name))) {
                return Response.ok(type, new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Response history(String path) {
        var span = WeatherHistory.Span.valueOf(
                path.substring(path.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT));
        return Response.ok(JSON, history.json(span, System.currentTimeMillis()));
    }

    private Response health() {
        JsonWriter json = verdict().beginArray("stale");
        now.stale().forEach(json::element);
        boolean isFresh = now.isAdvancing() && now.stale().isEmpty();
        String body = json.endArray().end() + "\n";
        return isFresh ? Response.ok(JSON, body) : Response.unavailable(JSON, body);
    }

    private String state() {
        long nowMs = System.currentTimeMillis();
        JsonWriter json = verdict()
                .time("time", nowMs)
                .flag("advancing", now.isAdvancing())
                .flag("loading", loading != null)
                .beginArray("messages");
        now.published()
                .forEach(message -> json.beginObject()
                        .text("topic", message.topic())
                        .literal("payload", message.payload())
                        .end());
        events.write(json.endArray());
        offsetNs.write(offsetNs.writeTimes(json.beginObject("clock"), nowMs), "offset_ns", nowMs);
        uncertaintyNs.write(json, "uncertainty_ns", nowMs);
        return json.end().end().toString();
    }

    private JsonWriter verdict() {
        var assessment = new Assessment(now);
        JsonWriter json = new JsonWriter(4096)
                .begin()
                .text("station", config.station().name())
                .text("verdict", assessment.grade().word())
                .beginArray("reasons");
        for (Assessment.Reason reason : assessment.reasons()) {
            json.beginObject()
                    .text("grade", reason.grade().word())
                    .text("text", reason.text())
                    .beginArray("subjects");
            reason.subjects().forEach(json::element);
            json.endArray().end();
        }
        return json.endArray();
    }
}
