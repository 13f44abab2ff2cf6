package org.taud.service.mqtt;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.service.config.Credentials;

/** Reads the files that credentials name. No message quotes what is in them. */
public final class Secrets {
    private static final int MAX_PASSWORD_BYTES = 4096;

    private Secrets() {}

    /** Throws a {@link BadInputException} for a file that cannot be used. */
    public static void check(Credentials credentials) {
        try {
            password(credentials);
            if (credentials.caFile().isPresent() || credentials.identity().isPresent()) {
                tls(credentials);
            }
        } catch (IOException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    static Optional<String> password(Credentials credentials) throws IOException {
        Path file = credentials.login().flatMap(Credentials.Login::passwordFile).orElse(null);
        if (file == null) {
            return Optional.empty();
        }
        List<String> lines = UserFile.shortText(file, MAX_PASSWORD_BYTES)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        if (lines.size() != 1) {
            throw new IOException(file + ": expected the password alone, on one line");
        }
        return Optional.of(lines.get(0));
    }

    static SSLSocketFactory tls(Credentials credentials) throws IOException {
        try {
            var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(
                    credentials.caFile().isPresent()
                            ? authorities(credentials.caFile().get())
                            : null);
            KeyStore own = emptyStore();
            if (credentials.identity().isPresent()) {
                Credentials.Identity identity = credentials.identity().get();
                List<Certificate> chain = Pem.certificates(identity.certificateFile());
                own.setKeyEntry(
                        "taud",
                        Pem.key(identity.keyFile(), chain.get(0)),
                        new char[0],
                        chain.toArray(Certificate[]::new));
            }
            var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(own, new char[0]);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new IOException("TLS cannot be set up: " + e.getMessage(), e);
        }
    }

    private static KeyStore authorities(Path file) throws IOException, GeneralSecurityException {
        KeyStore store = emptyStore();
        for (Certificate certificate : Pem.certificates(file)) {
            store.setCertificateEntry("authority" + store.size(), certificate);
        }
        return store;
    }

    /** In memory only. JKS, because PKCS12 would spend a small computer's seconds on encrypting it. */
    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }
}
