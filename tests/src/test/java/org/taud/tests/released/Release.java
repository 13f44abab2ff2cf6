package org.taud.tests.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.taud.testing.Checkout;

/** What one release offered, as frozen in a folder of {@code tests/released}. */
record Release(Path folder) {
    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.ROOT.resolve("tests/released"))) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    /** Writes a list as it is today into {@code tests/target/released}, from where the next release is frozen. */
    static void writeCurrent(String name, Collection<String> lines) throws IOException {
        Files.write(
                Files.createDirectories(Checkout.ROOT.resolve("tests/target/released"))
                        .resolve(name),
                lines);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(file(name));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
