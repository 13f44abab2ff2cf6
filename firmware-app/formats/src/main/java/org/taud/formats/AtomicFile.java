package org.taud.formats;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a file so that a reader finds either the old text or the new one, even after a power cut. */
public final class AtomicFile {
    private AtomicFile() {}

    /**
     * Writes a hidden temporary file in the same folder, and renames it. Missing folders are created.
     *
     * @throws BadInputException if the file cannot be written; the old file is then unchanged
     */
    public static void replace(Path file, String text) {
        Path temporary = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.writeString(temporary, text, CREATE, TRUNCATE_EXISTING, SYNC);
            Files.move(temporary, file, ATOMIC_MOVE);
        } catch (IOException e) {
            temporary.toFile().deleteOnExit();
            throw new BadInputException("cannot write " + file + ": " + BadInputException.why(e));
        }
    }
}
