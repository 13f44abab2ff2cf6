package org.taud.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The other programs that tests run. {@code tests/packages} lists them, and {@code tests/run} installs them. */
public final class Programs {
    private Programs() {}

    /** Skips the test, and says why, unless each of these is on the path. */
    public static void require(String... names) {
        for (String name : names) {
            assumeTrue(
                    Arrays.stream(System.getenv("PATH").split(":"))
                            .anyMatch(
                                    folder -> Files.isExecutable(Path.of(folder).resolve(name))),
                    name + " is not installed");
        }
    }
}
