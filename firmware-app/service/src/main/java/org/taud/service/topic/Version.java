package org.taud.service.topic;

import java.util.Objects;

/** taud's version, from its jar. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    private Version() {}
}
