package org.taud.jobs.check;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taud.formats.ilrs.Cpf;
import org.taud.models.time.Utc;
import org.taud.service.config.Config;
import org.taud.service.folder.DelayPlanner;
import org.taud.service.folder.Folders;
import org.taud.service.folder.OrbitFile;
import org.taud.service.folder.ProductFolder;
import org.taud.service.folder.RadioFolder;
import org.taud.service.folder.TargetFolder;

/** Reads the products, targets and orbit of a station as the service would read them now. */
public final class FolderCheck {
    private static final int FILES_SHOWN = 8;

    private FolderCheck() {}

    /** Lists what was found. Returns false if the clock has an orbit file that cannot be used. */
    public static boolean run(Config config, CheckOutput out) throws IOException {
        var refusals = new ArrayList<String>();
        var folders = new Folders(config, () -> {}, refusals::add);
        folders.scanToTheEnd(System.currentTimeMillis());
        for (Config.Telescope telescope : config.telescopes()) {
            listNewest(
                    out,
                    "product",
                    telescope,
                    folders.productsOf(telescope.name())
                            .map(ProductFolder::describe)
                            .orElse(List.of()));
            Optional<RadioFolder> radio = folders.plannerOf(telescope.name()).map(DelayPlanner::folder);
            listNewest(
                    out, "target", telescope, radio.map(RadioFolder::describe).orElse(List.of()));
            Optional<String> missing = radio.flatMap(folder -> folder.eopProblemAt(Utc.of(Instant.now())));
            if (missing.isPresent()) {
                out.format("WARNING", "%s: %s", telescope.name(), missing.get());
            }
            for (TargetFolder.Target target : folders.targetsOf(telescope.name())
                    .map(TargetFolder::targets)
                    .orElse(Map.of())
                    .values()) {
                Cpf.Header header =
                        target.current().map(current -> current.cpf().header()).orElse(target.newest());
                out.format(
                        "target",
                        "%s: %s, %s to %s%s",
                        telescope.name(),
                        header.target(),
                        header.start(),
                        header.end(),
                        target.current().isPresent() ? "" : ", so not now");
            }
        }
        Optional<String> orbit = folders.orbitFile().flatMap(OrbitFile::describe);
        if (orbit.isPresent()) {
            out.add("orbit", orbit.get());
        }
        for (String refusal : refusals) {
            out.add("UNUSED", refusal);
        }
        return orbit.isPresent() || folders.orbitFile().isEmpty();
    }

    private static void listNewest(CheckOutput out, String label, Config.Telescope telescope, List<String> files)
            throws IOException {
        for (String file : files.subList(0, Math.min(FILES_SHOWN, files.size()))) {
            out.format(label, "%s: %s", telescope.name(), file);
        }
        if (files.size() > FILES_SHOWN) {
            out.format(label, "%s: and %d older", telescope.name(), files.size() - FILES_SHOWN);
        }
    }
}
