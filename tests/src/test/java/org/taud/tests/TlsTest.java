package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.tests.rig.Checkout;
import org.taud.tests.rig.Configs;
import org.taud.tests.rig.Json;
import org.taud.tests.rig.Lab;

class TlsTest {
    @Test
    void publishesOverTlsOnlyToTheHostThatTheCertificateNames(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder)) {
            String keytool =
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
            var generate = List.of(
                    keytool,
                    "-genkeypair",
                    "-keyalg",
                    "EC",
                    "-alias",
                    "broker",
                    "-dname",
                    "CN=broker",
                    "-ext",
                    "san=dns:localhost",
                    "-keystore",
                    "store.p12",
                    "-storepass",
                    "secret");
            assertThat(lab.start("keytool", generate).waitFor()).isZero();
            var store = KeyStore.getInstance(folder.resolve("store.p12").toFile(), "secret".toCharArray());
            writePem(
                    folder.resolve("cert.pem"),
                    "CERTIFICATE",
                    store.getCertificate("broker").getEncoded());
            writePem(
                    folder.resolve("key.pem"),
                    "PRIVATE KEY",
                    store.getKey("broker", "secret".toCharArray()).getEncoded());
            int tlsPort = Lab.freePort();
            lab.mosquitto("listener " + tlsPort + " 127.0.0.1\ncertfile cert.pem\nkeyfile key.pem\n");

            for (String host : List.of("127.0.0.1", "localhost")) {
                Path config = Files.writeString(
                        folder.resolve(host + ".toml"),
                        Configs.STATION + "[mqtt]\nurl = \"ssl://" + host + ":" + tlsPort + "\"");
                lab.start(
                        host,
                        List.of(
                                "env",
                                "TAUD_JAVA_OPTIONS=-Djavax.net.ssl.trustStore=store.p12 -Djavax.net.ssl.trustStorePassword=secret",
                                Checkout.ROOT.resolve("taud").toString(),
                                "run",
                                "--config",
                                config.toString()));
            }

            lab.client("test").await("status", Json.has("state", "online"));
            Lab.await(
                    "a refusal of the wrong name",
                    30,
                    () -> lab.output("127.0.0.1").contains("subject alternative name"));
        }
    }

    private static void writePem(Path file, String kind, byte[] der) throws IOException {
        Files.writeString(
                file,
                "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(der)));
    }
}
