package org.taud.hal.port;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** Polls the kernel's latest PPS time stamp, {@code seconds.nanoseconds#sequence}, and returns it when it changes. */
final class PulseFilePort implements Port {
    /** The polling interval only delays the report. It does not affect the time stamp, which the kernel makes. */
    private static final long POLL_NS = 50_000_000;

    private final Path path;
    private final boolean rewinds;
    private final byte[] last = new byte[64];
    private int lastLength;
    private RandomAccessFile file;

    /** A sysfs file gives its new content when it is rewound. Any other file may be replaced, so it is reopened. */
    PulseFilePort(Path path, boolean rewinds) throws IOException {
        this.path = path;
        this.rewinds = rewinds;
        file = new RandomAccessFile(path.toFile(), "r");
        // The time stamp that is already there may be days old, so it is not reported.
        lastLength = Math.max(0, file.read(last));
    }

    static PulseFilePort open(Path given, boolean fallingEdge) throws IOException {
        Path path = Files.exists(given) ? given.toRealPath() : given;
        if (path.toString().matches("/dev/pps\\d+")) {
            path = Path.of("/sys/class/pps").resolve(path.getFileName());
        }
        if (Files.isDirectory(path)) {
            path = path.resolve(fallingEdge ? "clear" : "assert");
        }
        if (!Files.isRegularFile(path)) {
            throw new IOException("no pulse source at " + path + "; on a Raspberry Pi, enable the overlay pps-gpio");
        }
        return new PulseFilePort(path, path.startsWith("/sys"));
    }

    @Override
    public int read(byte[] into) throws IOException {
        LockSupport.parkNanos(POLL_NS);
        if (rewinds) {
            file.seek(0);
        } else {
            file.close();
            file = new RandomAccessFile(path.toFile(), "r");
        }
        int length = file.read(into, 0, last.length);
        if (length <= 0 || Arrays.equals(into, 0, length, last, 0, lastLength)) {
            return 0;
        }
        System.arraycopy(into, 0, last, 0, length);
        lastLength = length;
        into[length] = '\n';
        return length + 1;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        throw new IOException("a pulse input cannot be written to");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
