package org.taud.formats;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far the reading of a {@link UserFile} has come. Of files that are open together, the first counts. */
public record FileProgress(String name, double part) {
    private record Opened(String name, FileInputStream stream) {}

    private static volatile @Nullable Opened followed;

    /** From any thread. Empty if no file is open, and for a pipe. */
    public static Optional<FileProgress> now() {
        Opened file = followed;
        try {
            long size = file == null ? 0 : file.stream.getChannel().size();
            return file == null || size == 0
                    ? Optional.empty()
                    : Optional.of(new FileProgress(
                            file.name, (double) file.stream.getChannel().position() / size));
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    static FileInputStream open(File file) throws IOException {
        var stream = new FileInputStream(file);
        Opened earlier = followed;
        if (earlier == null || !earlier.stream.getFD().valid()) {
            followed = new Opened(file.getName(), stream);
        }
        return stream;
    }
}
