package org.taud.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of this checkout. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("taud.root")).normalize();

    private Checkout() {}

    /** A file or folder of made-up inputs and their right results, in {@code tests/vectors}. */
    public static Path vectors(String name) {
        return ROOT.resolve("tests/vectors").resolve(name);
    }

    /** The text of the first block of code in that language on a page of the manual. */
    public static String example(String page, String language) throws IOException {
        return Files.readString(ROOT.resolve("docs").resolve(page))
                .split("```" + language + "\n", 2)[1]
                .split("```", 2)[0];
    }
}
