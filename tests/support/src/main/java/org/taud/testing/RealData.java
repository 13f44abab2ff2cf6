package org.taud.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files that others have published, and that are not in the repository. {@code docs/test-data.md} lists them. */
public final class RealData {
    static final String VARIABLE = "TAUD_TEST_DATA";

    private RealData() {}

    /**
     * A file or folder under the one that {@value #VARIABLE} names. The test is skipped if it is not there. Call this
     * from a test that is marked {@link NeedsRealData}, and never from a field's initialiser.
     */
    public static Path file(String name) {
        String folder = System.getenv(VARIABLE);
        if (folder == null) {
            throw new IllegalStateException("a test that reads " + name + " must be marked @NeedsRealData");
        }
        Path path = Path.of(folder, name);
        assumeTrue(Files.exists(path), () -> name + " is not in " + VARIABLE);
        return path;
    }
}
