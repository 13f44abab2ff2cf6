package org.taud.hal.port;

import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the port libraries load their native code from the installation. By default they unpack it to /tmp. */
public final class NativeLibraries {
    private NativeLibraries() {}

    /**
     * Call this before any port is opened. The folder is chosen by the JVM's architecture, because a 32-bit system may
     * run on a 64-bit kernel.
     */
    public static void useThoseIn(Path folder) {
        String architecture = System.getProperty("os.arch");
        String serial = switch (architecture) {
            case "aarch64" -> "armv8_64";
            case "arm" -> "armv6hf";
            case "amd64" -> "x86_64";
            default -> "none";
        };
        use("jSerialComm.library.path", folder.resolve("Linux").resolve(serial));
        use("pi4j.library.path", folder.resolve(architecture.equals("arm") ? "armhf" : architecture));
    }

    private static void use(String property, Path folder) {
        if (System.getProperty(property) == null && Files.isDirectory(folder)) {
            System.setProperty(property, folder.toString());
        }
    }
}
