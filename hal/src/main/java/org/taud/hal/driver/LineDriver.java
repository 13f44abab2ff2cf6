package org.taud.hal.driver;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.ReadingSink;

/** A driver for an instrument that speaks in lines of ASCII, ended by CR, LF or both. */
public abstract class LineDriver implements Driver {
    public static final int LONGEST_LINE = 256;

    /** From {@link #decode}: the line is taud's own command, a prompt or somebody else's. It counts neither way. */
    protected static final String ECHO = "echo";

    /** A line that begins to arrive this soon after the port has opened was under way before. */
    private static final long UNDER_WAY_NS = 80_000_000;

    private static final byte XON = 0x11;
    private static final byte XOFF = 0x13;

    private final ReadingSink sink;
    private final byte[] line = new byte[LONGEST_LINE];
    private int length;
    private @Nullable String damage;
    private long offset;
    private long lineOffset;
    private long arrivalNs;
    private boolean hasTicked;
    private long openedNs;
    private boolean isHeadless;
    private boolean hasLineEnd = true;

    protected LineDriver(ReadingSink sink) {
        this.sink = sink;
    }

    /** Reads a line that is printable and not empty. Returns null if it is sound, or else what is wrong with it. */
    protected abstract @Nullable String decode(byte[] line, int length);

    /** Whether this byte can only begin a line, so that a line cut short does not take the next one with it. */
    protected boolean beginsLine(byte next) {
        return false;
    }

    /** Whether {@link #decode} refuses a line that has lost its last digits. If so, a capture needs no final line end. */
    protected boolean noticesCutLines() {
        return false;
    }

    /** Whether a line that has lost its first digits would read as a sound one. If so, one that is under way is dropped. */
    protected boolean needsLineStart() {
        return false;
    }

    protected boolean isText(byte next) {
        return next >= ' ' && next <= '~';
    }

    /** An answer to a poll that is sent now might be dropped as such a line. */
    protected final boolean hasJustOpened(long nowNs) {
        return hasTicked && nowNs - openedNs < UNDER_WAY_NS;
    }

    /** False for a last line without one. */
    protected final boolean hasLineEnd() {
        return hasLineEnd;
    }

    protected final long arrivalNs() {
        return arrivalNs;
    }

    /** A line has come in, sound or not. */
    protected void lineEnded() {}

    protected final void report(Reading reading) {
        reading.arrivalNs = arrivalNs;
        sink.accept(reading);
    }

    @Override
    public final void tick(long nowNs) {
        openedNs = hasTicked ? openedNs : nowNs;
        hasTicked = true;
    }

    @Override
    public final void receive(byte[] bytes, int count, long nowNs) {
        arrivalNs = nowNs;
        for (int i = 0; i < count; i++, offset++) {
            byte next = bytes[i];
            if (next == '\r' || next == '\n') {
                endLine();
            } else if (next != XON && next != XOFF) {
                if (beginsLine(next)) {
                    cutLine();
                }
                append(next);
            }
        }
    }

    @Override
    public final void finish() {
        if (noticesCutLines()) {
            hasLineEnd = false;
            endLine();
            hasLineEnd = true;
        } else {
            cutLine();
        }
    }

    private void append(byte next) {
        if (length == 0) {
            lineOffset = offset;
            isHeadless = offset == 0 && needsLineStart() && hasJustOpened(arrivalNs);
        }
        if (length == LONGEST_LINE) {
            // Counted as it goes, so that a stream with no line ends does not pass for silence.
            damage = "the line is too long";
            endLine();
            damage = "the line is too long";
            lineOffset = offset;
        }
        if (!isText(next)) {
            damage = "bytes that are not text; is the baud rate right?";
        }
        line[length++] = next;
    }

    private void cutLine() {
        if (length > 0 && damage == null) {
            damage = "the line is cut short";
        }
        endLine();
    }

    private void endLine() {
        while (length > 0 && line[length - 1] == ' ') {
            length--;
        }
        if (length > 0) {
            String why = damage != null ? damage : isHeadless ? ECHO : decode(line, length);
            if (why == null) {
                sink.frameAccepted();
            } else if (!why.equals(ECHO)) {
                sink.frameRejected(lineOffset, why);
            }
            lineEnded();
        }
        length = 0;
        damage = null;
    }
}
