package org.taud.cli.console;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Words;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;
import org.taud.service.config.Credentials;
import org.taud.service.mqtt.Secrets;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags with which a command reaches a broker. */
public final class BrokerOption {
    private static final String DEFAULT_URL = "tcp://127.0.0.1:1883";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--url", paramLabel = "URL", description = "The broker. Default: " + DEFAULT_URL + ".")
    private @Nullable String url;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Take the broker and the credentials from this station's file.")
    private @Nullable String configFile;

    @Option(names = "--username", paramLabel = "NAME", description = "For the broker.")
    private @Nullable String username;

    @Option(names = "--password-file", paramLabel = "FILE", description = "Holds that user's password.")
    private @Nullable Path passwordFile;

    @Option(
            names = "--ca-file",
            paramLabel = "PEM",
            description = "The authority that signed the broker's certificate.")
    private @Nullable Path caFile;

    @Option(names = "--certificate-file", paramLabel = "PEM", description = "A client certificate.")
    private @Nullable Path certificateFile;

    @Option(names = "--key-file", paramLabel = "PEM", description = "Its key.")
    private @Nullable Path keyFile;

    public Config.Broker broker() {
        Config.Broker broker = configFile == null ? given() : configured(configFile);
        Secrets.check(broker.credentials());
        return broker;
    }

    private Config.Broker configured(String file) {
        require(
                Stream.of(url, username, passwordFile, caFile, certificateFile, keyFile)
                        .allMatch(Objects::isNull),
                "--config names the broker and the credentials, and goes alone");
        return ConfigReader.read(file).broker();
    }

    private Config.Broker given() {
        Config.Broker broker = at(Objects.requireNonNullElse(url, DEFAULT_URL));
        require(passwordFile == null || username != null, "--password-file needs --username");
        require((certificateFile == null) == (keyFile == null), "--certificate-file and --key-file go together");
        require(broker.tls() || (caFile == null && keyFile == null), "certificates are for a --url that begins ssl://");
        return broker.with(new Credentials(
                Optional.ofNullable(username)
                        .map(name -> new Credentials.Login(name, Optional.ofNullable(passwordFile))),
                Optional.ofNullable(caFile),
                Optional.ofNullable(keyFile)
                        .map(key -> new Credentials.Identity(Objects.requireNonNull(certificateFile), key))));
    }

    private Config.Broker at(String text) {
        require(!text.contains("@"), "--url must not hold a name or a password; give --username and --password-file");
        try {
            return Config.Broker.at(text);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(
                    command.commandLine(), "--url is " + Words.quote(text) + ": " + e.getMessage(), e);
        }
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new ParameterException(command.commandLine(), rule);
        }
    }
}
