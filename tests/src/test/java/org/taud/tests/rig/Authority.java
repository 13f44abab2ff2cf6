package org.taud.tests.rig;

/** Certificates, made with OpenSSL as the manual says. */
public record Authority(Lab lab, String name) {
    public Authority create() throws Exception {
        lab.require("openssl version | grep -v '^OpenSSL [01]'", "OpenSSL 3 or newer is not installed");
        lab.shell(
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=%1$s -keyout %1$s.key -out %1$s.crt"
                        .formatted(name));
        return this;
    }

    /** For the host localhost. The command must write a key to its standard output. */
    public Authority sign(String subject, String makeKey) throws Exception {
        lab.shell(
                ("%3$s >%2$s.key && openssl req -x509 -key %2$s.key -CA %1$s.crt -CAkey %1$s.key -days 2 -subj /CN=%2$s "
                                + "-addext subjectAltName=DNS:localhost -addext basicConstraints=CA:false -out %2$s.crt")
                        .formatted(name, subject, makeKey));
        return this;
    }

    public Authority sign(String subject) throws Exception {
        return sign(subject, "openssl genpkey -algorithm ec -pkeyopt ec_paramgen_curve:P-256");
    }
}
