package org.taud.service.folder;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.models.time.Utc;
import org.taud.service.config.Config;
import org.taud.service.message.StatusMessage.FileStatus;
import org.taud.service.message.schema.PayloadWriter;

/** All of a station's watched folders, and the reports of the files that they rejected. */
public final class Folders {
    private static final int MAX_UNPUBLISHED = 256;

    private final Map<String, ProductFolder> products = new LinkedHashMap<>();
    private final Map<String, TargetFolder> targets = new LinkedHashMap<>();
    private final Map<String, DelayPlanner> planners = new LinkedHashMap<>();
    private final Queue<String> unpublished = new ArrayBlockingQueue<>(MAX_UNPUBLISHED);
    private final AtomicLong refused = new AtomicLong();
    private final Optional<OrbitFile> orbitFile;
    private final Consumer<String> log;
    private volatile @Nullable String lastRefusal;

    /** {@code wakeFolders} wakes the thread that calls {@link #scan}. */
    public Folders(Config config, Runnable wakeFolders, Consumer<String> log) {
        this.log = log;
        orbitFile = config.clock().flatMap(Config.Clock::orbit).map(source -> new OrbitFile(source, this::refuse));
        for (Config.Telescope telescope : config.telescopes()) {
            telescope
                    .products()
                    .ifPresent(own -> products.put(telescope.name(), new ProductFolder(telescope, own, this::refuse)));
            telescope
                    .laser()
                    .flatMap(Config.Laser::targetsFolder)
                    .ifPresent(
                            path -> targets.put(telescope.name(), new TargetFolder(path, wakeFolders, this::refuse)));
            telescope
                    .dish()
                    .ifPresent(dish -> planners.put(
                            telescope.name(),
                            new DelayPlanner(
                                    new RadioFolder(dish.targetsFolder(), this::refuse), dish.antenna(), wakeFolders)));
        }
    }

    public Optional<ProductFolder> productsOf(String telescope) {
        return Optional.ofNullable(products.get(telescope));
    }

    public Optional<TargetFolder> targetsOf(String telescope) {
        return Optional.ofNullable(targets.get(telescope));
    }

    public Optional<DelayPlanner> plannerOf(String telescope) {
        return Optional.ofNullable(planners.get(telescope));
    }

    public Optional<OrbitFile> orbitFile() {
        return orbitFile;
    }

    /** Scans all folders. Returns whether every file has been read. If not, call it again at once. */
    public boolean scan(long nowNs, long unixMs) {
        orbitFile.ifPresent(file -> file.scan(nowNs));
        boolean caughtUp = true;
        for (ProductFolder folder : products.values()) {
            caughtUp &= folder.scan(nowNs);
        }
        for (TargetFolder folder : targets.values()) {
            caughtUp &= folder.scan(nowNs, Utc.of(Instant.ofEpochMilli(unixMs)));
        }
        for (DelayPlanner planner : planners.values()) {
            caughtUp &= planner.work(nowNs, unixMs);
        }
        return caughtUp;
    }

    /** Reads every file in one call, and reports the bad ones without waiting for them to stop changing. */
    public void scanToTheEnd(long unixMs) {
        boolean caughtUp = false;
        while (!caughtUp) {
            caughtUp = scan(0, unixMs);
        }
        scan(Long.MAX_VALUE, unixMs);
    }

    /** The next rejection that has not been published on the topic {@code error}, or null. */
    public @Nullable String nextRefusal() {
        return unpublished.poll();
    }

    public void writeStatus(PayloadWriter<FileStatus> out) {
        out.put(FileStatus.REFUSED, refused.get())
                .put(FileStatus.LAST_REFUSAL, lastRefusal)
                .end();
    }

    private void refuse(String reason) {
        lastRefusal = reason;
        refused.incrementAndGet();
        unpublished.offer(reason);
        log.accept(reason);
    }
}
