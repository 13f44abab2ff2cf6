package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.testing.Configs;
import org.taud.testing.Programs;
import org.taud.tests.rig.Authority;
import org.taud.tests.rig.Lab;

/** The example broker of a station, and the built-in one, with right and wrong credentials. */
class SecurityTest {
    private static final String PASSWORD = "c\u00f6rrect horse";
    private static final String LOGIN = "username = \"taud\"\npassword_file = \"password\"\n";

    private Lab lab;
    private Authority authority;
    private final int tlsPort = Lab.freePort();

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        lab = new Lab(folder);
        Files.writeString(folder.resolve("password"), PASSWORD + "\n");
    }

    @AfterEach
    void close() throws Exception {
        lab.close();
    }

    private void startBroker(boolean requiresCertificate) throws Exception {
        Programs.require("mosquitto", "mosquitto_passwd", "mosquitto_pub");
        authority = new Authority(lab, "ca").create().sign("broker");
        Files.writeString(lab.folder.resolve("passwords"), "taud:" + PASSWORD + "\nequipment:" + PASSWORD + "\n");
        Files.writeString(
                lab.folder.resolve("station.acl"), lab.example("station.acl").replace("graz", "test"));
        lab.shell("mosquitto_passwd -U passwords");
        lab.broker(
                "mosquitto",
                lab.example("station.conf")
                        .replace("1883", "" + lab.mqttPort)
                        .replace("8883\n", tlsPort + " 127.0.0.1\n")
                        .replace("require_certificate false", "require_certificate " + requiresCertificate));
    }

    private Path config(String keys) throws IOException {
        return Files.writeString(
                lab.folder.resolve("station.toml"), Configs.STATION + Configs.TELESCOPES + "[mqtt]\n" + keys);
    }

    private String tls(String host) {
        return "url = \"ssl://" + host + ":" + tlsPort + "\"\nca_file = \"ca.crt\"\n" + LOGIN;
    }

    private Command watch(String keys) throws IOException {
        return Command.run("watch", "--duration", 0.5, "--config", config(keys));
    }

    @Test
    void waitsOutAWrongCertificateAndAWrongPasswordAndNeverLogsIt() throws Exception {
        startBroker(false);
        new Authority(lab, "other").create();
        Files.writeString(lab.folder.resolve("secret"), "wrong staple");
        lab.taud(
                "run",
                "--config",
                config(tls("localhost").replace("ca.crt", "other.crt").replace("\"password\"", "\"secret\"")));

        Lab.await("a word on the certificate", 30, () -> lab.output("run").contains("not from a trusted authority"));
        lab.shell("cp ca.crt new && mv new other.crt");
        Lab.await("a word on the password", 30, () -> lab.output("run").contains("not authorised"));
        lab.shell("cp password new && mv new secret");
        Lab.await("a connection", 30, () -> lab.output("run").contains("publishing"));
        assertThat(lab.output("run")).doesNotContain("staple", "horse");

        Command answer = Command.run(
                "ask",
                "test",
                "laser",
                "--azimuth",
                1,
                "--elevation",
                20,
                "--url",
                "ssl://localhost:" + tlsPort,
                "--ca-file",
                lab.folder.resolve("ca.crt"),
                "--username",
                "equipment",
                "--password-file",
                lab.folder.resolve("password"));
        assertThat(answer.out()).contains("\"slant_m\":null");
        assertThat(watch(tls("127.0.0.1")).err()).contains("does not name this host");

        String asEquipment =
                " -h 127.0.0.1 -p " + lab.mqttPort + " -u equipment -P \"$(cat password)\" -t taud/test/meteo ";
        assertThat(lab.shell("mosquitto_pub" + asEquipment + "-V 5 -q 1 -m forged; true"))
                .contains("Not authorized");
    }

    @Test
    void showsAClientCertificateWithAKeyInAnyOfOpenSslsForms() throws Exception {
        startBroker(true);
        String identity = tls("localhost") + "certificate_file = \"own.crt\"\nkey_file = \"own.key\"\n";
        for (String makeKey : List.of(
                "openssl genrsa 2048",
                "openssl genrsa -traditional 2048",
                "openssl ecparam -name prime256v1 -genkey",
                "openssl genpkey -algorithm ed25519")) {
            authority.sign("own", makeKey);
            Command watch = watch(identity);
            assertThat(watch.exit()).as(makeKey + ": " + watch.err()).isZero();
        }
        assertThat(watch(tls("localhost")).exit()).isEqualTo(1);
        assertThat(watch(identity.replace("own.key", "broker.key")).err()).contains("not the key of that certificate");
        assertThat(watch(identity.replace("own.crt", "password")).err())
                .contains("expected a certificate")
                .doesNotContain("horse");
        lab.shell("openssl pkey -in own.key -aes128 -passout pass:phrase -out locked.key");
        assertThat(watch(identity.replace("own.key", "locked.key")).err()).contains("pass phrase");
    }

    @Test
    void theBuiltInBrokerAdmitsOnlyItsLogin() throws Exception {
        lab.taud("run", "--config", config("listen = \"127.0.0.1:" + lab.mqttPort + "\"\n" + LOGIN));
        Lab.await("a connection", 30, () -> lab.output("run").contains("publishing"));
        String url = "url = \"" + lab.url() + "\"\n";
        Files.writeString(lab.folder.resolve("saved"), "\ufeff" + PASSWORD + "\r\n\r\n", StandardCharsets.UTF_16LE);
        Files.writeString(lab.folder.resolve("wrong"), PASSWORD + "s");

        assertThat(watch(url + LOGIN.replace("\"password\"", "\"saved\"")).exit())
                .isZero();
        for (String login : List.of(
                "",
                "username = \"taud\"\n",
                LOGIN.replace("taud", "other"),
                LOGIN.replace("\"password\"", "\"wrong\""))) {
            assertThat(watch(url + login).err()).as(login).contains("not authorised");
        }
    }
}
