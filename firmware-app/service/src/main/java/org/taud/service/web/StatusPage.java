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
import org.taud.hal.port.HostPort;
import org.taud.service.config.Config;
import org.taud.service.http.HttpServer;
import org.taud.service.http.Response;
import org.taud.service.journal.JournalTable;
import org.taud.service.log.Log;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Outbox;

/** The routes of {@code [http]}, and what lies behind them. All of it runs on the HTTP server's thread. */
public final class StatusPage implements AutoCloseable {
    private static final long UPDATE_EVERY_MS = 500;
    /** A slow client holds on to its answer, so the large answers are made only now and then, and shared. */
    private static final int HISTORY_EVERY_UPDATES = 10;

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final String JSON = "application/json";

    private final Config config;
    private final SnapshotReader snapshots;
    private final BooleanSupplier hasBroker;
    private final Log.Source log;
    private final Events events = new Events();
    private final Series offsetNs = new Series(2000, 300);
    private final Series uncertaintyNs = new Series(2000, 300);
    private final Map<String, Response> files = new HashMap<>();
    private final Map<String, Response> histories = new HashMap<>();
    private final Map<String, Response> responses = new HashMap<>();
    private final HttpServer server;
    private @Nullable CompletableFuture<WeatherHistory> loading;
    private WeatherHistory history;
    private Snapshot now;
    private double loadedAtJumps = Double.NaN;
    private long updates;

    /** {@code onFailure} is given any exception on the page's thread. */
    public StatusPage(Config config, Outbox outbox, BooleanSupplier hasBroker, Log log, Consumer<Throwable> onFailure) {
        this.config = config;
        this.hasBroker = hasBroker;
        this.log = log.about("page");
        snapshots = new SnapshotReader(config, outbox);
        history = new WeatherHistory(config);
        now = snapshots.read(System.nanoTime(), false);
        server = new HttpServer(onFailure);
        log.copyTo(events::add);
    }

    public void start(HostPort address) throws IOException {
        server.listen(address, path -> Optional.ofNullable(answer(path)));
        server.repeat(this::update, UPDATE_EVERY_MS);
    }

    @Override
    public void close() {
        server.close();
    }

    private void update() {
        now = snapshots.read(System.nanoTime(), hasBroker.getAsBoolean());
        responses.clear();
        long nowMs = System.currentTimeMillis();
        if (++updates % HISTORY_EVERY_UPDATES == 0) {
            histories.clear();
        }
        renewHistory();
        if (now.summary().isRunning()) {
            Payload<ClockMessage> clock = now.payloads().get(ClockMessage.TOPIC);
            history.update(now.payloads().get(MeteoMessage.TOPIC), nowMs);
            offsetNs.add(nowMs, clock.number(ClockMessage.OFFSET_NS));
            uncertaintyNs.add(nowMs, clock.number(ClockMessage.UNCERTAINTY_NS));
        }
        if (updates > HISTORY_EVERY_UPDATES) { // what is missing in the first seconds is not an event
            events.addChanges(now.summary());
        }
        events.addRefusal(snapshots.lastError());
    }

    /** Reads the history from the journal at the start, and again after the date has jumped. */
    private void renewHistory() {
        double jumps = now.payloads()
                .get(StatusMessage.TOPIC)
                .object(StatusMessage.DATE)
                .number(StatusMessage.DateStatus.JUMPS);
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
            case "/page/state" -> responses.computeIfAbsent(path, state -> Response.ok(JSON, state()));
            case "/health" -> responses.computeIfAbsent(path, health -> health());
            case "/metrics" ->
                responses.computeIfAbsent(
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
        String body = summary(PageJson.Health.class)
                        .put(PageJson.Health.STALE, now.summary().staleTopics())
                        .finish() + "\n";
        return now.summary().isMeasuring() ? Response.ok(JSON, body) : Response.unavailable(JSON, body);
    }

    private String state() {
        long nowMs = System.currentTimeMillis();
        PayloadWriter<PageJson.State> out = summary(PageJson.State.class)
                .put(PageJson.State.TIME, nowMs)
                .put(PageJson.State.ADVANCING, now.summary().isRunning())
                .put(PageJson.State.LOADING, loading != null)
                .put(
                        PageJson.State.MESSAGES,
                        now.published(),
                        (row, message) -> row.put(PageJson.Published.TOPIC, message.path())
                                .putLiteral(PageJson.Published.PAYLOAD, message.payload()));
        events.write(out);
        PayloadWriter<PageJson.Offsets> offsets = out.beginObject(PageJson.State.CLOCK);
        offsetNs.writeTimes(offsets, nowMs);
        offsetNs.write(offsets, PageJson.Offsets.OFFSET_NS, nowMs);
        uncertaintyNs.write(offsets, PageJson.Offsets.UNCERTAINTY_NS, nowMs);
        offsets.end();
        return out.finish();
    }

    /** Opens a body that begins with the summary of the checks. */
    private <T extends PageJson.WithSummary> PayloadWriter<T> summary(Class<T> definition) {
        return PayloadWriter.of(definition)
                .put(PageJson.WithSummary.STATION, config.station().name())
                .put(PageJson.WithSummary.VERDICT, now.summary().grade())
                .put(
                        PageJson.WithSummary.REASONS,
                        now.summary().reasons(),
                        (row, reason) -> row.put(PageJson.Reason.GRADE, reason.grade())
                                .put(PageJson.Reason.TEXT, reason.text())
                                .put(PageJson.Reason.SUBJECTS, reason.subjects()));
    }
}
