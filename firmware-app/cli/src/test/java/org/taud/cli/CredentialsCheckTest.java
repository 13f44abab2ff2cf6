package org.taud.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Configs;

/** What {@code check} says of wrong credentials in {@code [mqtt]}. */
class CredentialsCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            url = 'tcp://taud:horse@localhost'|must not hold a name or a password
            password = 'horse'|name a password_file
            password = horse|belongs in a password_file
            url = tcp://taud:horse@localhost|belongs in a password_file
            listen = '0.0.0.0:1883';username = 'taud'|loopback only
            password_file = 'password'|username is missing
            username = 'taud';password_file = 'absent'|absent: no such file
            username = 'taud';password_file = 'lines'|on one line
            ca_file = 'ca.crt'|begins ssl://
            url = 'ssl://localhost';key_file = 'ca.key'|certificate_file is missing
            """)
    void aMistakeIsNamedWithoutThePassword(String keys, String message, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("password"), "horse\n");
        Files.writeString(folder.resolve("lines"), "horse\nstaple\n");
        Path config = Files.writeString(
                folder.resolve("station.toml"), Configs.STATION + "[mqtt]\n" + keys.replace(';', '\n'));

        assertThat(Command.run("check", "--config", config).err())
                .contains(message)
                .doesNotContain("horse");
    }
}
