package org.taud.hal.port;

import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TCP address. The host name is resolved at each use, because its address may change or may not exist yet. */
public record HostPort(String host, int port) {
    private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})/?");

    /**
     * Parses {@code host:port}.
     *
     * @throws IllegalArgumentException with a message that says what was expected
     */
    public static HostPort parse(String text) {
        Matcher parts = FORM.matcher(text);
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("expected host:port, with a port from 1 to 65535");
        }
        return new HostPort(parts.group(1), port);
    }

    public InetSocketAddress resolve() throws UnknownHostException {
        var address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new UnknownHostException("unknown host " + host);
        }
        return address;
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
