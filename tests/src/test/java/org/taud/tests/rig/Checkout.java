package org.taud.tests.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.taud.service.topic.Version;

/** Files of this checkout, and the real data that lies beside it. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("taud.root")).normalize();

    private Checkout() {}

    /** The data belongs to others and is not in the repository. Without it a test is skipped, but fails in CI. */
    public static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        if (System.getenv("CI") == null) {
            Assumptions.assumeTrue(Files.exists(path), "no reference data at " + path);
        }
        assertThat(path).exists();
        return path;
    }

    /** A package, by a pattern with a place for the version. */
    public static Path built(String pattern) {
        return ROOT.resolve("packaging/target").resolve(pattern.formatted(Version.NUMBER));
    }

    public static Path slr(String name) {
        return shared("data/slr/" + name);
    }

    /** The text of the first block of code in that language on a page of the manual. */
    public static String example(String page, String language) throws IOException {
        return Files.readString(ROOT.resolve("docs").resolve(page))
                .split("```" + language + "\n", 2)[1]
                .split("```", 2)[0];
    }

    public static Path capture(String name) {
        return shared("data/instruments/" + name);
    }
}
