package org.taud.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Background;
import org.taud.hal.InstrumentLink;
import org.taud.service.config.Config;
import org.taud.service.fieldsystem.WxServer;
import org.taud.service.folder.LeapSecondWatch;
import org.taud.service.log.Log;
import org.taud.service.mqtt.BuiltInBroker;
import org.taud.service.mqtt.Publisher;
import org.taud.service.station.Station;
import org.taud.service.timing.Timing;
import org.taud.service.web.StatusPage;

/** A running station: a thread for each port, and one each for the loop, the publisher, the journal, its archive, the folders and the page. */
public final class Service implements AutoCloseable {
    /** The loop is woken for each reading and request. This is only for noticing silence. */
    private static final long IDLE_NS = 50_000_000;

    private static final long JOURNAL_EVERY_NS = 250_000_000;
    private static final long SCAN_EVERY_NS = 2_000_000_000;

    /** The folders' thread rests this long between scans, however often a scan is asked for. */
    private static final long SCAN_REST_MS = 100;

    private static final long PARK_WITHIN_MS = 1500;
    private static final long STOP_WITHIN_MS = 2500;

    private final Thread stationThread = new Thread(this::runStation, "taud-station");
    private final Thread publisherThread = new Thread(this::runPublisher, "taud-publisher");
    private final Thread journalThread = new Thread(this::runJournal, "taud-journal");
    private final Thread foldersThread = Background.thread(this::runFolders, "taud-folders");
    private final Thread archiveThread = new Thread(this::runArchive, "taud-archive");
    private final Station station;
    private final LeapSecondWatch leapSeconds;
    private final Publisher publisher;
    private final List<InstrumentLink> links;
    private volatile @Nullable Throwable failure;
    private @Nullable BuiltInBroker broker;
    private @Nullable WxServer wxServer;
    private @Nullable StatusPage page;
    private volatile boolean stopping;
    private final AtomicLong turns = new AtomicLong();

    private Service(Config config, Log log) {
        Runnable wakeStation = () -> LockSupport.unpark(stationThread);
        Runnable wakePublisher = () -> LockSupport.unpark(publisherThread);
        station = new Station(
                config, new Station.Wakeups(wakeStation, wakePublisher, () -> LockSupport.unpark(foldersThread)), log);
        publisher =
                new Publisher(config, station.inbox(), station.outbox(), wakeStation, wakePublisher, log.about("mqtt"));
        leapSeconds = new LeapSecondWatch(log.about("date"));
        Timing timing = station.timing();
        links = station.feeds().stream()
                .map(feed -> new InstrumentLink(feed.device().instrument(), feed, timing.steeringFor(feed.device())))
                .toList();
    }

    /** Fails only if one of its servers cannot listen. Absent instruments and an absent broker are waited for. */
    public static Service start(Config config, Log log) throws IOException {
        var service = new Service(config, log);
        var threads = new ArrayList<>(List.of(
                service.stationThread,
                service.publisherThread,
                service.journalThread,
                service.foldersThread,
                service.archiveThread));
        try {
            if (config.fieldSystem().isPresent()) {
                service.wxServer = new WxServer(
                        config.fieldSystem().get().address(),
                        service.station.wxReply().orElseThrow());
                threads.add(new Thread(service.wxServer::serve, "taud-wx"));
            }
            if (config.broker().builtIn()) {
                service.broker = new BuiltInBroker(config.broker());
            }
            if (config.http().isPresent()) {
                service.page = new StatusPage(
                        config,
                        service.station.outbox(),
                        service.publisher::isConnected,
                        log,
                        cause -> service.failure = cause);
                service.page.start(config.http().get());
            }
        } catch (IOException e) {
            service.closeServers();
            throw e;
        }
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, cause) -> service.failure = cause);
            thread.start();
        }
        service.links.forEach(InstrumentLink::start);
        return service;
    }

    /** Throws if one of its own threads has died. The process should then end, rather than seem alive. */
    public void requireAlive() {
        if (failure != null) {
            throw new IllegalStateException("the service stopped: " + failure, failure);
        }
    }

    /** Returns a count that grows while the station loop advances. */
    public long turns() {
        return turns.get();
    }

    /** Leaves a steered oscillator at its learned frequency, and publishes {@code offline}. */
    @Override
    public synchronized void close() {
        if (stopping) {
            return;
        }
        stopping = true;
        join(stationThread);
        for (int waitedMs = 0; waitedMs < PARK_WITHIN_MS && !station.timing().isSettled(); waitedMs++) {
            LockSupport.parkNanos(1_000_000);
        }
        links.forEach(InstrumentLink::close);
        join(publisherThread);
        join(journalThread);
        join(foldersThread);
        join(archiveThread);
        closeServers();
    }

    private void closeServers() {
        if (page != null) {
            page.close();
        }
        if (wxServer != null) {
            wxServer.close();
        }
        if (broker != null) {
            broker.close();
        }
    }

    private void runStation() {
        try {
            while (!stopping) {
                turns.incrementAndGet();
                if (station.work(System.nanoTime(), System.currentTimeMillis()) == 0) {
                    LockSupport.parkNanos(IDLE_NS);
                }
            }
        } finally {
            station.timing().park();
        }
    }

    private void runPublisher() {
        publisher.runUntil(() -> stopping);
    }

    private void runJournal() {
        // It outlives the loop, to write the last readings.
        while (!stopping || stationThread.isAlive()) {
            LockSupport.parkNanos(JOURNAL_EVERY_NS);
            station.store(System.nanoTime());
        }
        station.finishStoring(System.nanoTime());
    }

    /** This thread may be cut off at any point without harm to the journal. */
    private void runArchive() {
        while (!stopping) {
            LockSupport.parkNanos(SCAN_EVERY_NS);
            station.archive().tidyIfDue(System.nanoTime(), System.currentTimeMillis());
        }
    }

    private void runFolders() {
        try {
            while (!stopping) {
                leapSeconds.check(System.currentTimeMillis());
                if (station.folders().scan(System.nanoTime(), System.currentTimeMillis())) {
                    Thread.sleep(SCAN_REST_MS);
                    LockSupport.parkNanos(SCAN_EVERY_NS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void join(Thread thread) {
        LockSupport.unpark(thread);
        try {
            thread.join(STOP_WITHIN_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
