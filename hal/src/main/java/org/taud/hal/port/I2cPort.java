package org.taud.hal.port;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;

/**
 * Presents an I2C chip as lines of text, so that it can be recorded and simulated like any other instrument.
 * {@code write F4 25} sets a register, and {@code read F7 02} is answered with {@code F7: 65 5A}. All numbers are two
 * hex digits.
 */
public final class I2cPort implements Port {
    private static final String DIGITS = "0123456789ABCDEF";

    private final I2cDevice chip;
    private final byte[] registers = new byte[256];
    private final ByteBuffer answers = ByteBuffer.allocate(4096);

    public I2cPort(I2cDevice chip) {
        this.chip = chip;
    }

    @Override
    public int read(byte[] into) {
        int count = Math.min(into.length, answers.position());
        if (count == 0) {
            LockSupport.parkNanos(WAIT_MS * 1_000_000L);
        }
        answers.flip().get(into, 0, count).compact();
        return count;
    }

    /** Executes commands. The bytes must be complete lines. */
    @Override
    public void write(byte[] bytes, int length) throws IOException {
        for (int start = 0, end = 0; end < length; end++) {
            if (bytes[end] == '\n') {
                int register = hex(bytes, end - "F4 25".length());
                int value = hex(bytes, end - "25".length());
                if (bytes[start] == 'w') {
                    chip.write(register, value);
                } else {
                    answer(register, value);
                }
                start = end + 1;
            }
        }
    }

    @Override
    public void close() throws IOException {
        chip.close();
    }

    private void answer(int register, int count) throws IOException {
        chip.read(register, registers, count);
        putHex(register).put((byte) ':');
        for (int i = 0; i < count; i++) {
            answers.put((byte) ' ');
            putHex(registers[i]);
        }
        answers.put((byte) '\n');
    }

    private ByteBuffer putHex(int value) {
        return answers.put((byte) DIGITS.charAt((value >> 4) & 15)).put((byte) DIGITS.charAt(value & 15));
    }

    private static int hex(byte[] bytes, int at) {
        return 16 * Character.digit(bytes[at], 16) + Character.digit(bytes[at + 1], 16);
    }
}
