package org.taud.tests.rig;

import java.nio.file.Path;
import org.taud.service.topic.Version;
import org.taud.testing.Checkout;

/** The Debian package and the tarball that the build made. */
public final class Packages {
    private Packages() {}

    /** One of them, by a pattern with a place for the version. */
    public static Path built(String pattern) {
        return Checkout.ROOT.resolve("packaging/target").resolve(pattern.formatted(Version.NUMBER));
    }
}
