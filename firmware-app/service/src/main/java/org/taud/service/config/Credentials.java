package org.taud.service.config;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The credentials with which taud and its broker authenticate each other. The files are read at each connection, so
 * they can be renewed.
 *
 * @param caFile the certificate authorities to trust in place of Java's own
 */
public record Credentials(Optional<Login> login, Optional<Path> caFile, Optional<Identity> identity) {
    public static final Credentials NONE = new Credentials(Optional.empty(), Optional.empty(), Optional.empty());

    /** A user name, and a file whose only line is the password. */
    public record Login(String username, Optional<Path> passwordFile) {}

    /** A client certificate and its key, both in PEM. */
    public record Identity(Path certificateFile, Path keyFile) {}
}
