package org.taud.hal.port;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The computer's device files. */
public final class Devices {
    /** A serial port, with the names that stay the same when it is plugged in again. */
    public record SerialDevice(Path path, List<Path> stableNames) {}

    private Devices() {}

    /** Those under a folder like {@code /dev}. None is opened. */
    public static List<SerialDevice> serialPorts(Path dev) {
        List<Path> links = Stream.of("serial/by-id", "serial/by-path")
                .flatMap(folder -> list(dev.resolve(folder), ".*").stream())
                .collect(Collectors.toCollection(ArrayList::new));
        links.addAll(list(dev, "serial\\d+")); // a Raspberry Pi's names for its own
        // A PC has up to 32 files ttyS, whether or not there is a port behind them.
        return list(dev, "tty(USB|ACM|AMA|SC)\\d+|ttyS[0-3]").stream()
                .map(path -> new SerialDevice(
                        path, links.stream().filter(link -> leadsTo(link, path)).toList()))
                .toList();
    }

    /** The exception's message says what to try. */
    static void requireAccess(Path path, String ifAbsent) throws IOException {
        if (!Files.exists(path)) {
            throw new IOException(ifAbsent);
        }
        if (!Files.isReadable(path) || !Files.isWritable(path)) {
            String group = Files.readAttributes(path, PosixFileAttributes.class)
                    .group()
                    .getName();
            throw new IOException("permission denied; "
                    + (group.equals("root")
                            ? "only root may use it, so give it a group with a udev rule"
                            : "add this user to the group " + group + ", and log in again"));
        }
    }

    private static List<Path> list(Path folder, String names) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches(names))
                    .sorted()
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }

    private static boolean leadsTo(Path link, Path path) {
        try {
            return Files.isSameFile(link, path);
        } catch (IOException dangling) {
            return false;
        }
    }
}
