package org.taud.service.topic;

import java.util.Arrays;
import org.taud.formats.json.JsonWriter;

/** Paho wants an array of exactly the payload's length, and clones it. So one array of each length is enough. */
final class Payloads {
    private static final int MADE_AT_START = 640;
    private static final int KEPT_UP_TO = 2048;

    private final byte[][] byLength = new byte[KEPT_UP_TO][];

    Payloads() {
        for (int length = 0; length < MADE_AT_START; length++) {
            byLength[length] = new byte[length];
        }
    }

    /** Valid until the next call. */
    byte[] copyOf(JsonWriter json) {
        int length = json.length();
        if (length >= KEPT_UP_TO) {
            return Arrays.copyOf(json.bytes(), length);
        }
        if (byLength[length] == null) {
            byLength[length] = new byte[length];
        }
        System.arraycopy(json.bytes(), 0, byLength[length], 0, length);
        return byLength[length];
    }
}
