package org.taud.hal.simulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.taud.hal.port.Port;
import org.taud.hal.port.PortAddress;

/** Simulates the kernel's side of a PPS file: each write replaces the previous time stamp. */
final class StampFile implements Port {
    private final Path path;

    StampFile(PortAddress.PulseFile address) throws IOException {
        Path given = address.path();
        path = Files.isDirectory(given) ? given.resolve(address.fallingEdge() ? "clear" : "assert") : given;
        if (path.toAbsolutePath().toString().matches("/dev/pps.*|/sys/.*")) {
            throw new IOException("that is the kernel's; name an ordinary file");
        }
        if (Files.exists(path) && !isStamp(path)) {
            throw new IOException("it holds something other than a pulse's stamp, which would be overwritten");
        }
        write("0.000000000#0\n".getBytes(US_ASCII));
    }

    private static boolean isStamp(Path path) throws IOException {
        return Files.isRegularFile(path)
                && Files.size(path) < 64
                && Files.readString(path, ISO_8859_1).matches("[-\\d.#\\s]*");
    }

    @Override
    public int read(byte[] into) {
        LockSupport.parkNanos(WAIT_MS * 1_000_000L);
        return 0;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        Path temporary = Files.write(path.resolveSibling(path.getFileName() + ".new"), Arrays.copyOf(bytes, length));
        Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() {}
}
