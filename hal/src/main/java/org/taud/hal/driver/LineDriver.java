package org.taud.hal.driver;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.ReadingSink;

/** The base of drivers for instruments that send lines of ASCII, ended by CR, LF or both. */
public abstract class LineDriver implements Driver {
    public static final int MAX_LINE_LENGTH = 256;

    /**
     * The result of {@link #decode} for an echo of taud's own command, a prompt, or a line of another device. Such a
     * line is counted neither as accepted nor as rejected.
     */
    protected static final String ECHO = "echo";

    /** A line that starts to arrive this soon after the port was opened may have lost its beginning. */
    private static final long PARTIAL_LINE_WINDOW_NS = 80_000_000;

    private static final byte XON = 0x11;
    private static final byte XOFF = 0x13;

    private final ReadingSink sink;
    private final byte[] line = new byte[MAX_LINE_LENGTH];
    private int length;
    private @Nullable String damage;
    private long offset;
    private long lineOffset;
    private long arrivalNs;
    private boolean hasTicked;
    private long openedNs;
    private boolean mayLackStart;
    private boolean hasLineEnd = true;

    protected LineDriver(ReadingSink sink) {
        this.sink = sink;
    }

    /** Decodes a line that is printable and not empty. Returns null if it is valid, or else the reason to reject it. */
    protected abstract @Nullable String decode(byte[] line, int length);

    /** Whether this byte occurs only at the start of a line. It lets the line after a truncated one be decoded. */
    protected boolean beginsLine(byte next) {
        return false;
    }

    /**
     * Whether {@link #decode} rejects a line that has lost its last digits. If so, a capture needs no final line end.
     */
    protected boolean detectsTruncation() {
        return false;
    }

    /**
     * Whether a line that has lost its first digits would still look valid. If so, a line that is already in progress
     * when the port opens is dropped.
     */
    protected boolean needsLineStart() {
        return false;
    }

    protected boolean isText(byte next) {
        return next >= ' ' && next <= '~';
    }

    /** Whether the port has just been opened. The reply to a poll sent now might be dropped as a partial line. */
    protected final boolean hasJustOpened(long nowNs) {
        return hasTicked && nowNs - openedNs < PARTIAL_LINE_WINDOW_NS;
    }

    /** Whether the current line has a line end. Only the last line of a stream can lack one. */
    protected final boolean hasLineEnd() {
        return hasLineEnd;
    }

    protected final long arrivalNs() {
        return arrivalNs;
    }

    /** Called after each line, valid or not. */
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
                    endTruncatedLine();
                }
                append(next);
            }
        }
    }

    @Override
    public final void finish() {
        if (detectsTruncation()) {
            hasLineEnd = false;
            endLine();
            hasLineEnd = true;
        } else {
            endTruncatedLine();
        }
    }

    private void append(byte next) {
        if (length == 0) {
            lineOffset = offset;
            mayLackStart = offset == 0 && needsLineStart() && hasJustOpened(arrivalNs);
        }
        if (length == MAX_LINE_LENGTH) {
            // Each full buffer is rejected at once, so that a stream without line ends does not look like silence.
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

    private void endTruncatedLine() {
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
            String reason = damage != null ? damage : mayLackStart ? ECHO : decode(line, length);
            if (reason == null) {
                sink.frameAccepted();
            } else if (!reason.equals(ECHO)) {
                sink.frameRejected(lineOffset, reason);
            }
            lineEnded();
        }
        length = 0;
        damage = null;
    }
}
