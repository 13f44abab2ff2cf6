package org.taud.hal.simulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.taud.hal.driver.Options;

/** The base of simulated instruments. Its methods return the bytes that the real instrument would send. */
public abstract class Simulator {
    private static final int MAX_COMMAND_LENGTH = 256;
    private static final int MAX_SAVED_OUTPUTS = 64;

    private final StringBuilder command = new StringBuilder();
    private final Random random = new Random(1);
    private final Map<String, String> lastOutputs = new HashMap<>();
    private Fault fault = Fault.NONE;
    private String unsent = "";

    /** Reads the options of this model, if it has any. */
    public void configure(Options options) {}

    /** The faults that this model can show. */
    public final List<Fault> faults() {
        return Stream.concat(Stream.of(Fault.SILENCE, Fault.GARBAGE, Fault.RESET, Fault.STUCK), ownFaults().stream())
                .toList();
    }

    public final synchronized void setFault(Fault next) {
        if (next == Fault.RESET && fault != Fault.RESET) {
            unsent = restart();
        }
        fault = next;
    }

    /** Returns what the instrument sends without being polled, just after the pulse of this second. */
    public final synchronized byte[] atSecond(long unixS) {
        return onWire(unlessStuck("", periodicOutput(unixS)));
    }

    /** Returns the instrument's reply to these bytes. */
    public final synchronized byte[] answer(byte[] bytes, int length) {
        var replies = new StringBuilder();
        for (int i = 0; i < length; i++) {
            if (bytes[i] != '\r' && bytes[i] != '\n' && command.length() < MAX_COMMAND_LENGTH) {
                command.append((char) (bytes[i] & 0xff));
            } else if (!command.isEmpty()) {
                replies.append(unlessStuck(command.toString(), reply(command.toString())));
                command.setLength(0);
            }
        }
        return onWire(replies.toString());
    }

    // In the methods below, each char of a string stands for one byte.

    protected String periodicOutput(long unixS) {
        return "";
    }

    protected String reply(String command) {
        return "";
    }

    /**
     * Returns to the power-on state, and returns the start-up message. The default is a zero byte, which is how a short
     * break on the line is received.
     */
    protected String restart() {
        return "\0";
    }

    protected List<Fault> ownFaults() {
        return List.of();
    }

    protected final boolean has(Fault wanted) {
        return fault == wanted;
    }

    private String unlessStuck(String request, String output) {
        if (output.isEmpty()) {
            return "";
        }
        if (has(Fault.STUCK)) {
            return lastOutputs.computeIfAbsent(request, first -> output);
        }
        if (lastOutputs.size() == MAX_SAVED_OUTPUTS) {
            lastOutputs.clear();
        }
        lastOutputs.put(request, output);
        return output;
    }

    private byte[] onWire(String text) {
        byte[] bytes = has(Fault.SILENCE) ? new byte[0] : (unsent + text).getBytes(ISO_8859_1);
        unsent = "";
        if (has(Fault.GARBAGE)) {
            random.nextBytes(bytes);
        }
        return bytes;
    }
}
