package org.taud.hal.port;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the computer's serial devices, and checks access to device files. */
public final class Devices {
    /** A serial port, with the names that stay the same when it is plugged in again. */
    public record SerialDevice(Path path, List<Path> stableNames) {}

    private Devices() {}

    /** Lists the serial ports in a folder like {@code /dev}, without opening them. */
    public static List<SerialDevice> serialPorts(Path dev) {
        List<Path> links = Stream.of("serial/by-id", "serial/by-path")
                .flatMap(folder -> list(dev.resolve(folder), ".*").stream())
                .collect(Collectors.toCollection(ArrayList::new));
        links.addAll(list(dev, "serial\\d+")); // links to a Raspberry Pi's built-in ports
        // A PC has up to 32 ttyS files, whether or not the ports exist.
        return list(dev, "tty(USB|ACM|AMA|SC)\\d+|ttyS[0-3]").stream()
                .map(path -> new SerialDevice(
                        path, links.stream().filter(link -> leadsTo(link, path)).toList()))
                .toList();
    }

    /** Throws unless the device exists and can be read and written. The message tells the user what to try. */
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
