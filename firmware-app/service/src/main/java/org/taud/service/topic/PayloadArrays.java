package org.taud.service.topic;

import java.util.Arrays;
import org.taud.formats.json.JsonWriter;

/**
 * Paho wants an array of exactly the payload's length, and clones it. So one array of each length is enough. Long
 * payloads are filled up with blanks, which JSON ignores, to keep the lengths few.
 */
final class PayloadArrays {
    private static final int EXACT_BELOW = 640;
    private static final int STEP = 256;
    private static final int MAX_KEPT = 16_384;

    private final byte[][] exact = new byte[EXACT_BELOW][];
    private final byte[][] padded = new byte[MAX_KEPT / STEP + 1][];

    PayloadArrays() {
        Arrays.setAll(exact, byte[]::new);
    }

    /** The copy is valid until the next call. */
    byte[] copyOf(JsonWriter json) {
        int length = json.length();
        byte[] payload = arrayFor(length);
        System.arraycopy(json.bytes(), 0, payload, 0, length);
        Arrays.fill(payload, length, payload.length, (byte) ' ');
        return payload;
    }

    private byte[] arrayFor(int length) {
        if (length < EXACT_BELOW) {
            return exact[length];
        }
        if (length > MAX_KEPT) {
            return new byte[length];
        }
        int steps = (length + STEP - 1) / STEP;
        if (padded[steps] == null) {
            padded[steps] = new byte[steps * STEP];
        }
        return padded[steps];
    }
}
