package org.taud.service.folder;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.ilrs.Cpf;
import org.taud.models.time.Utc;

/** A laser telescope's {@code targets_dir}. Only the file in use for each target is kept in memory. */
public final class TargetFolder {
    /** The file in use for a target. */
    public record Prediction(String file, Cpf cpf) {}

    /** A target, with the header of its newest file and the prediction for the present time, if there is one. */
    public record Target(Cpf.Header newest, Optional<Prediction> current) {}

    /** A file that covers this much of the future is preferred to one that is about to end. */
    private static final long LOOK_AHEAD_NS = 70_000_000_000L;

    /** This needs about 13 MB of memory, and holds five days of some 200 low satellites. */
    private static final long MAX_POSITIONS = 400_000;

    private final WatchedFolder<Cpf.Header> folder;
    private final Runnable wakeFolders;
    private final Consumer<String> report;
    private final AtomicLong scansAsked = new AtomicLong();
    private final Set<WatchedFolder.Version<Cpf.Header>> unloadable = new HashSet<>();
    private Map<WatchedFolder.Version<Cpf.Header>, Prediction> loaded = Map.of();
    private Map<String, List<WatchedFolder.Version<Cpf.Header>>> filesByTarget = Map.of();
    private volatile Map<String, Target> targets = Map.of();
    private volatile long scansDone;

    TargetFolder(Path path, Runnable wakeFolders, Consumer<String> report) {
        this.wakeFolders = wakeFolders;
        this.report = report;
        folder = new WatchedFolder<>(
                path, file -> true, file -> Cpf.read(file.toString()).header(), report);
    }

    /** The targets, keyed and sorted by {@link Cpf#key}. */
    public Map<String, Target> targets() {
        return targets;
    }

    /** Requests a scan, to find a file that has just arrived. Returns a ticket for {@link #hasScanned}. */
    public long askForScan() {
        long ticket = scansAsked.incrementAndGet();
        wakeFolders.run();
        return ticket;
    }

    public boolean hasScanned(long ticket) {
        return scansDone >= ticket;
    }

    /** Reads new and changed files, and selects the predictions. Returns whether every file has been read. */
    boolean scan(long nowNs, Utc now) {
        long asked = scansAsked.get();
        if (folder.scan(nowNs)) {
            filesByTarget = folder.contents().stream()
                    .sorted(Comparator.comparing(WatchedFolder.Version::content, Cpf.Header.NEWEST_FIRST))
                    .collect(Collectors.groupingBy(
                            version -> Cpf.key(version.content().target())));
            unloadable.retainAll(new HashSet<>(folder.contents()));
        }
        var chosen = new TreeMap<String, Target>();
        var kept = new HashMap<WatchedFolder.Version<Cpf.Header>, Prediction>();
        Utc soon = now.plusNanos(LOOK_AHEAD_NS);
        filesByTarget.forEach((key, files) -> chosen.put(
                key,
                new Target(
                        files.get(0).content(), first(files, now, soon, kept).or(() -> first(files, now, now, kept)))));
        loaded = kept;
        targets = chosen;
        if (folder.isCaughtUp()) {
            scansDone = asked;
        }
        return folder.isCaughtUp();
    }

    private Optional<Prediction> first(
            List<WatchedFolder.Version<Cpf.Header>> files,
            Utc from,
            Utc to,
            Map<WatchedFolder.Version<Cpf.Header>, Prediction> kept) {
        for (WatchedFolder.Version<Cpf.Header> version : files) {
            if (version.content().covers(from) && version.content().covers(to) && !unloadable.contains(version)) {
                Prediction prediction =
                        loaded.containsKey(version) ? loaded.get(version) : load(version, kept.values());
                if (prediction != null) {
                    kept.put(version, prediction);
                    return Optional.of(prediction);
                }
                unloadable.add(version);
            }
        }
        return Optional.empty();
    }

    /**
     * Loads a prediction. Returns null if it exceeds the limit, or if the file has changed since its header was read.
     * In the latter case, the next scan of the folder reports any fault.
     */
    private @Nullable Prediction load(WatchedFolder.Version<Cpf.Header> version, Collection<Prediction> others) {
        try {
            Cpf cpf = Cpf.read(version.file().toString());
            long positions = others.stream()
                    .mapToLong(other -> other.cpf().ephemeris().size())
                    .sum();
            if (positions + cpf.ephemeris().size() > MAX_POSITIONS) {
                report.accept(version.file() + ": the targets are over their limit of " + MAX_POSITIONS
                        + " positions; remove those that are not ranged, then touch this one");
                return null;
            }
            return cpf.header().equals(version.content())
                    ? new Prediction(String.valueOf(version.file().getFileName()), cpf)
                    : null;
        } catch (BadInputException changed) {
            return null;
        }
    }
}
