package org.taud.service.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.formats.orbit.Sp3;
import org.taud.models.orbit.Orbit;
import org.taud.service.config.Config;
import org.taud.service.log.LastingFault;

/** The clock's {@code orbit_file}. It is read again whenever it is replaced. */
public final class OrbitFile {
    private final Path path;
    private final WatchedFolder<Sp3> folder;
    private final LastingFault absence;
    private volatile @Nullable Sp3 sp3;

    OrbitFile(Config.OrbitSource source, Consumer<String> report) {
        absence = new LastingFault(report);
        path = source.file();
        folder = new WatchedFolder<>(
                path.resolveSibling(""), path::equals, file -> Sp3.read(file.toString(), source.satellite()), report);
    }

    /** The orbit from the last valid file, or null. It is a new object after each change. */
    public @Nullable Orbit orbit() {
        Sp3 current = sp3;
        return current == null ? null : current.orbit();
    }

    public Optional<String> describe() {
        return Optional.ofNullable(sp3)
                .map(file -> file.satellite() + ", " + file.label(file.orbit().firstTaiS()) + " to "
                        + file.label(file.orbit().lastTaiS()) + " " + file.scale());
    }

    void scan(long nowNs) {
        if (folder.scan(nowNs)) {
            folder.contents().forEach(version -> sp3 = version.content());
        }
        boolean isAbsent = sp3 == null && !Files.isRegularFile(path) && Files.isDirectory(path.resolveSibling(""));
        if (isAbsent) {
            absence.report("cannot read " + path + ": no such file");
        } else {
            absence.clear();
        }
    }
}
