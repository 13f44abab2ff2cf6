package org.taud.service.config;

import java.util.List;
import java.util.Optional;
import org.taud.hal.port.HostPort;

/** Reads {@code [mqtt]}. */
final class BrokerReader {
    static final Config.Broker DEFAULT_BROKER = Config.Broker.at("tcp://127.0.0.1:1883");

    private BrokerReader() {}

    static Config.Broker read(Section section) {
        section.forbid("password", "does not belong in this file: name a password_file in its place");
        section.allow("url", "listen", "username", "password_file", "ca_file", "certificate_file", "key_file");
        if (section.text("url").orElse("").contains("@")) { // checked first, so that no other error quotes the password
            throw section.error("url", "url must not hold a name or a password; set username and password_file");
        }
        if (section.has("url")) {
            section.forbid("listen", "starts the built-in broker, and cannot go with url");
        }
        Config.Broker broker = section.parsed("listen", HostPort::parse)
                .map(address -> new Config.Broker(address, false, true, Credentials.NONE))
                .or(() -> section.parsed("url", Config.Broker::at))
                .orElse(DEFAULT_BROKER);
        if (!broker.tls()) {
            List.of("ca_file", "certificate_file", "key_file")
                    .forEach(key -> section.forbid(key, "is for a url that begins ssl://"));
        }
        checkExposure(section, broker);
        return broker.with(new Credentials(login(section), section.path("ca_file"), identity(section)));
    }

    private static void checkExposure(Section section, Config.Broker broker) {
        boolean isLocal = broker.address().host().matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
        if (broker.builtIn() && (!isLocal || section.has("username")) && !section.has("password_file")) {
            throw section.error(
                    "listen",
                    isLocal
                            ? "the built-in broker needs a password_file with its username"
                            : "without username and password_file the built-in broker listens on loopback only; "
                                    + "set both, or write 127.0.0.1:"
                                    + broker.address().port());
        }
        if (!isLocal && !broker.tls() && section.has("password_file")) {
            section.note("password_file", "without TLS the password crosses the network in the clear");
        }
    }

    private static Optional<Credentials.Login> login(Section section) {
        if (!section.has("username") && !section.has("password_file")) {
            return Optional.empty();
        }
        return Optional.of(new Credentials.Login(
                section.text("username")
                        .filter(name -> !name.isBlank())
                        .orElseThrow(section.missing("username", "\"taud\"")),
                section.path("password_file")));
    }

    private static Optional<Credentials.Identity> identity(Section section) {
        if (!section.has("certificate_file") && !section.has("key_file")) {
            return Optional.empty();
        }
        return Optional.of(new Credentials.Identity(
                section.path("certificate_file").orElseThrow(section.missing("certificate_file", "\"station.crt\"")),
                section.path("key_file").orElseThrow(section.missing("key_file", "\"station.key\""))));
    }
}
