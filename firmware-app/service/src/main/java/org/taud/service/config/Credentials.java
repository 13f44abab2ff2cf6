package org.taud.service.config;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What taud and its broker know each other by. The files are read at each connection, so they can be renewed.
 *
 * @param caFile in place of the authorities that Java trusts
 */
public record Credentials(Optional<Login> login, Optional<Path> caFile, Optional<Identity> identity) {
    public static final Credentials NONE = new Credentials(Optional.empty(), Optional.empty(), Optional.empty());

    /** The password is the file's one line. */
    public record Login(String username, Optional<Path> passwordFile) {}

    /** A client certificate and its key, both in PEM. */
    public record Identity(Path certificateFile, Path keyFile) {}
}
