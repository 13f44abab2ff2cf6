package org.taud.hal.port;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Optional;

/** Reads a receiver's bytes through gpsd in its raw mode. The JSON lines that gpsd adds are removed. */
final class GpsdPort implements Port {
    private static final byte[] JSON_START = "{\"class\":\"".getBytes(US_ASCII);

    private final Port server;
    private final byte[] chunk = new byte[2048];

    /** How many bytes of {@link #JSON_START} have been matched. They are held back until the match is decided. */
    private int matched;

    GpsdPort(Port server) {
        this.server = server;
    }

    /** Connects to gpsd. If no device is named, gpsd sends the data of all its devices. */
    static GpsdPort connect(HostPort address, Optional<String> device) throws IOException {
        var port = new GpsdPort(TcpPort.connect(address));
        String only = device.map(path -> ",\"device\":\"" + path + "\"").orElse("");
        try {
            port.server.write(("?WATCH={\"enable\":true,\"raw\":2" + only + "};\n").getBytes(US_ASCII));
            return port;
        } catch (IOException e) {
            port.close();
            throw e;
        }
    }

    /** The buffer must have room for a whole chunk plus the bytes that were held back. */
    @Override
    public int read(byte[] into) throws IOException {
        int length = server.read(chunk);
        int count = length == 0 && matched < JSON_START.length ? release(into, 0) : 0;
        for (int i = 0; i < length; i++) {
            if (matched == JSON_START.length) {
                matched = chunk[i] == '\n' ? 0 : matched;
                continue;
            }
            if (chunk[i] != JSON_START[matched]) {
                count = release(into, count);
            }
            if (chunk[i] == JSON_START[matched]) {
                matched++;
            } else {
                into[count++] = chunk[i];
            }
        }
        return count;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        throw new IOException("the receiver is gpsd's, and cannot be written to");
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /** Outputs the bytes that were held back, because they were not the start of a JSON line. */
    private int release(byte[] into, int at) {
        System.arraycopy(JSON_START, 0, into, at, matched);
        int end = at + matched;
        matched = 0;
        return end;
    }
}
