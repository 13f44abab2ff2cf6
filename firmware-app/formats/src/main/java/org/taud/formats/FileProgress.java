package org.taud.formats;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The progress of reading a {@link UserFile}. If several files are open at once, it describes the first. */
public record FileProgress(String name, double part) {
    private record Opened(String name, FileInputStream stream) {}

    private static volatile @Nullable Opened followed;

    /** The current progress, or empty if no file is open or it is a pipe. Any thread may call this. */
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
