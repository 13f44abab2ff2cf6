package org.taud.tests.rig;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives a process another date through libfaketime. Its monotonic clock stays true. */
public final class FakeDate {
    private FakeDate() {}

    /** What goes before the command. One of the variables says which date. Without the library the test is skipped. */
    public static String[] env(String... variables) {
        assumeTrue(isInstalled(), "libfaketime is not installed");
        return preload(variables);
    }

    private static boolean isInstalled() {
        var command = new ArrayList<>(List.of(preload("FAKETIME=2001-02-03 12:00:00")));
        command.addAll(List.of("date", "+%Y"));
        try (InputStream year = new ProcessBuilder(command).start().getInputStream()) {
            return new String(year.readAllBytes(), US_ASCII).equals("2001\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String[] preload(String... variables) {
        return Stream.concat(
                        Stream.of(
                                "env",
                                "LD_PRELOAD=/usr/$LIB/faketime/libfaketimeMT.so.1",
                                "FAKETIME_DONT_FAKE_MONOTONIC=1",
                                "FAKETIME_FORCE_MONOTONIC_FIX=0"),
                        Stream.of(variables))
                .toArray(String[]::new);
    }
}
