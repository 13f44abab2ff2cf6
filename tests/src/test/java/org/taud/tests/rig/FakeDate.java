package org.taud.tests.rig;

import java.util.stream.Stream;

/** Gives a process another date through libfaketime. Its monotonic clock stays true. */
public final class FakeDate {
    private FakeDate() {}

    /** What goes before the command. One of the variables says which date. */
    public static String[] env(String... variables) {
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
