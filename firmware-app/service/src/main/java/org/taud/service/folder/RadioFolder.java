package org.taud.service.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.vlbi.Finals;
import org.taud.formats.vlbi.Oem;
import org.taud.formats.vlbi.RadioFile;
import org.taud.formats.vlbi.RadioSources;
import org.taud.models.sky.Body;
import org.taud.models.sky.EarthRotation;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.RadioSource;

/**
 * A radio telescope's {@code targets_dir}, which holds orbits, lists of quasars and Earth orientation (EOP). The newest
 * file has priority. Orbits and EOP are in memory only while they are in use, so old files may stay in the folder for
 * years.
 */
public final class RadioFolder {
    /** A target with everything that its delays need, and the names of the files that this came from. */
    record ResolvedTarget(String name, RadioSource source, String file, DelayModel model, String eopFile) {}

    /** This many lines need about 9 MB of memory. */
    private static final int MAX_ORBIT_LINES = 60_000;

    /** This is four times the number of names in the ICRF3. */
    private static final int MAX_NAMES = 40_000;

    /**
     * An orbit that ended this long ago may still be needed, because light from the farthest spacecraft takes a day.
     */
    private static final double LOOK_BACK_S = 2 * Utc.S_PER_DAY;

    private static final double LOOK_AHEAD_S = 600;
    private static final int MAX_NAMES_LISTED = 30;

    private record Span(Epoch start, Epoch end) {
        boolean overlaps(Epoch from, Epoch to) {
            return end.secondsSince(from) >= 0 && to.secondsSince(start) >= 0;
        }
    }

    /** The summary of a file that stays in memory. The orbits are keyed by their objects' names, in upper case. */
    private record Index(Map<String, Span> orbits, int orbitLines, Optional<Span> eop, Optional<RadioSources> quasars) {
        Set<String> names() {
            return quasars.map(RadioSources::names).orElse(orbits.keySet());
        }
    }

    private final WatchedFolder<Index> folder;
    private final LoadingCache<WatchedFolder.Version<Index>, List<Trajectory>> orbits =
            new LoadingCache<>(version -> readOrbits(version.file()));
    private final LoadingCache<WatchedFolder.Version<Index>, EopTable> eop =
            new LoadingCache<>(version -> Finals.read(version.file().toString()));
    private int leapSecondsUntilMjd = LeapSeconds.knownUntilMjd();

    RadioFolder(Path path, Consumer<String> report) {
        folder = new WatchedFolder<>(path, file -> true, this::index, report);
    }

    /** Describes each file in one line, newest first. */
    public List<String> describe() {
        return folder.contents().stream()
                .map(version -> name(version) + ": " + describe(version.content()))
                .toList();
    }

    /** The problem with the Earth orientation that prevents delays for any target at this time, if there is one. */
    public Optional<String> eopProblemAt(Utc now) {
        try {
            new EarthRotation(eop.get(eopFile(Epoch.of(now))), false).at(Epoch.of(now));
            return Optional.empty();
        } catch (NotCoveredException | BadInputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Reads new and changed files. Returns whether anything changed. */
    boolean scan(long nowNs) {
        if (leapSecondsUntilMjd != LeapSeconds.knownUntilMjd()) {
            leapSecondsUntilMjd = LeapSeconds.knownUntilMjd();
            orbits.keepOnly(List.of());
            eop.keepOnly(List.of());
            folder.readAllAgain();
        }
        return folder.scan(nowNs);
    }

    boolean isCaughtUp() {
        return folder.isCaughtUp();
    }

    /**
     * Finds a target and loads what its delays need. On failure it throws {@link IllegalArgumentException},
     * {@link NotCoveredException} or {@link BadInputException}, with the cause in the message.
     */
    ResolvedTarget resolve(String target, Epoch now) {
        String name = target.strip().toUpperCase(Locale.ROOT);
        WatchedFolder.Version<Index> newest = folder.contents().stream()
                .filter(version -> version.content().names().contains(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown target " + Words.quote(target) + known()));
        WatchedFolder.Version<Index> eopFile = eopFile(now);
        eop.keepOnly(List.of(eopFile));
        List<WatchedFolder.Version<Index>> files = orbitFiles(name, now);
        orbits.keepOnly(files);
        var model = new DelayModel(eop.get(eopFile), solarSystem(files, now), false);
        Optional<RadioSources> quasars = newest.content().quasars;
        if (quasars.isPresent()) {
            return new ResolvedTarget(target.strip(), quasars.get().find(name), name(newest), model, name(eopFile));
        }
        List<WatchedFolder.Version<Index>> own =
                files.stream().filter(version -> isNear(version, name, now)).toList();
        if (own.isEmpty()) {
            throw new NotCoveredException("no orbit of " + name + " covers this time; the newest is " + name(newest)
                    + ": " + describe(newest.content()));
        }
        return new ResolvedTarget(
                target.strip(),
                new RadioSource.Spacecraft(arcs(own, name)),
                name(own.get(own.size() - 1)),
                model,
                name(eopFile));
    }

    /**
     * The newest EOP file that covers the time. If none does, it is the newest file, whose table then reports its span.
     */
    private WatchedFolder.Version<Index> eopFile(Epoch now) {
        List<WatchedFolder.Version<Index>> files = folder.contents().stream()
                .filter(version -> version.content().eop.isPresent())
                .toList();
        return files.stream()
                .filter(version -> version.content().eop.orElseThrow().overlaps(now.plus(LOOK_AHEAD_S), now))
                .findFirst()
                .or(() -> files.stream().findFirst())
                .orElseThrow(() -> new NotCoveredException(
                        "targets_dir has no Earth orientation: put the IERS's finals2000A there"));
    }

    /**
     * The orbit files of the target and of solar system bodies, oldest first. Old files are omitted at the size limit.
     */
    private List<WatchedFolder.Version<Index>> orbitFiles(String target, Epoch now) {
        var files = new ArrayList<WatchedFolder.Version<Index>>();
        int lines = 0;
        for (WatchedFolder.Version<Index> version : folder.contents()) {
            boolean isOfBody = Arrays.stream(Body.values()).anyMatch(body -> isNear(version, body.name(), now));
            if ((isNear(version, target, now) || isOfBody) && lines + version.content().orbitLines <= MAX_ORBIT_LINES) {
                lines += version.content().orbitLines;
                files.add(0, version);
            }
        }
        return files;
    }

    /** A body's table is used only while it covers the present. Otherwise the analytic ephemeris is used. */
    private SolarSystem solarSystem(List<WatchedFolder.Version<Index>> files, Epoch now) {
        var tables = new EnumMap<Body, Trajectory>(Body.class);
        for (Body body : Body.values()) {
            arcs(files, body.name()).stream()
                    .filter(arc -> arc.centre() == Trajectory.Centre.BARYCENTRE
                            && span(List.of(arc)).overlaps(now.plus(LOOK_AHEAD_S), now))
                    .forEach(arc -> tables.put(body, arc));
        }
        return new SolarSystem(tables);
    }

    private List<Trajectory> arcs(List<WatchedFolder.Version<Index>> files, String name) {
        return files.stream()
                .flatMap(version -> orbits.get(version).stream())
                .filter(arc -> arc.name().equalsIgnoreCase(name))
                .toList();
    }

    private static boolean isNear(WatchedFolder.Version<Index> version, String name, Epoch now) {
        Span span = version.content().orbits.get(name);
        return span != null && span.overlaps(now.plus(-LOOK_BACK_S), now.plus(LOOK_AHEAD_S));
    }

    private String known() {
        var names = new TreeSet<String>();
        folder.contents().forEach(version -> names.addAll(version.content().names()));
        if (names.isEmpty()) {
            return ": targets_dir holds no orbit and no list of sources";
        }
        return names.size() > MAX_NAMES_LISTED
                ? " among the " + names.size() + " in targets_dir"
                : "; the known ones are " + String.join(", ", names);
    }

    private Index index(Path file) {
        RadioFile kind = RadioFile.kindOf(file.toString())
                .orElseThrow(() -> new BadInputException(
                        file + ": expected an OEM, finals2000A, the ICRF3, or a table of name, ra_deg and dec_deg"));
        return switch (kind) {
            case ORBIT -> {
                List<Trajectory> arcs = readOrbits(file);
                yield new Index(
                        arcs.stream()
                                .collect(Collectors.groupingBy(
                                        arc -> arc.name().toUpperCase(Locale.ROOT),
                                        TreeMap::new,
                                        Collectors.collectingAndThen(Collectors.toList(), RadioFolder::span))),
                        arcs.stream().mapToInt(Trajectory::samples).sum(),
                        Optional.empty(),
                        Optional.empty());
            }
            case EOP -> {
                EopTable table = Finals.read(file.toString());
                yield new Index(
                        Map.of(),
                        0,
                        Optional.of(new Span(Epoch.of(table.start()), Epoch.of(table.end()))),
                        Optional.empty());
            }
            case SOURCES -> new Index(Map.of(), 0, Optional.empty(), Optional.of(readQuasars(file)));
        };
    }

    private RadioSources readQuasars(Path file) {
        RadioSources quasars = RadioSources.read(file.toString(), MAX_NAMES);
        int others = folder.sum(file, index -> index.names().size());
        if (others + quasars.names().size() > MAX_NAMES) {
            throw new BadInputException(file + ": the folder is over its limit of " + MAX_NAMES
                    + " names; remove old lists, then touch this one");
        }
        return quasars;
    }

    private static List<Trajectory> readOrbits(Path file) {
        return Oem.read(List.of(file.toString()), MAX_ORBIT_LINES);
    }

    private static Span span(List<Trajectory> arcs) {
        return new Span(
                arcs.stream()
                        .map(Trajectory::start)
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                arcs.stream()
                        .map(Trajectory::end)
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }

    private static String describe(Index index) {
        if (index.quasars.isPresent()) {
            return Words.count(index.names().size(), "name") + " of quasars";
        }
        return index.eop
                .map(span -> "Earth orientation until " + span.end.toString().substring(0, "2026-03-01".length()))
                .orElseGet(() -> index.orbits.entrySet().stream()
                        .map(orbit -> orbit.getKey() + ", " + orbit.getValue().start + " to " + orbit.getValue().end)
                        .collect(Collectors.joining("; ")));
    }

    private static String name(WatchedFolder.Version<Index> version) {
        return String.valueOf(version.file().getFileName());
    }
}
