package org.taud.service.http;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One client's request and its answer. Only the request's first line is kept. */
final class Exchange {
    private static final int LONGEST_LINE = 2048;
    private static final int LONGEST_HEAD = 65_536;
    private static final Pattern REQUEST = Pattern.compile("([A-Z]+) (/[^ ?]*)\\S* HTTP/1\\.\\d");
    private static final Response MALFORMED = Response.refusal("400 Bad Request");
    private static final Response UNKNOWN = Response.refusal("404 Not Found");
    private static final Response READ_ONLY = Response.refusal("405 Method Not Allowed");
    private static final Response LONG_LINE = Response.refusal("414 URI Too Long");
    private static final Response LONG_HEAD = Response.refusal("431 Request Header Fields Too Large");

    final long openedNs;
    private final SocketChannel channel;
    private final StringBuilder firstLine = new StringBuilder();
    private ByteBuffer @Nullable [] answer;
    private int headLength;
    private int lineLength;
    private boolean hasFirstLine;

    Exchange(SocketChannel channel, long openedNs) {
        this.channel = channel;
        this.openedNs = openedNs;
    }

    /** Does what can be done without waiting. Returns what to wait for next, as a {@link SelectionKey} names it, or 0 at the end. */
    int advance(ByteBuffer scratch, Function<String, Optional<Response>> routes) throws IOException {
        if (answer == null || isSent(answer)) {
            // What follows the head is read and dropped: to close on unread bytes could cost the client its answer.
            if (channel.read(scratch.clear()) < 0) {
                return 0;
            }
            for (scratch.flip(); answer == null && scratch.hasRemaining(); ) {
                answer = take((char) (scratch.get() & 0xff), routes);
            }
        }
        if (answer != null && !isSent(answer)) {
            channel.write(answer);
            if (!isSent(answer)) {
                return SelectionKey.OP_WRITE;
            }
            channel.shutdownOutput();
        }
        return SelectionKey.OP_READ;
    }

    void close() {
        try {
            channel.close();
        } catch (IOException alreadyGone) {
            // Nothing is left to free.
        }
    }

    private static boolean isSent(ByteBuffer[] buffers) {
        return !buffers[0].hasRemaining() && !buffers[1].hasRemaining();
    }

    private ByteBuffer @Nullable [] take(char next, Function<String, Optional<Response>> routes) {
        if (++headLength > LONGEST_HEAD) {
            return LONG_HEAD.buffers(true);
        }
        if (next == '\n') {
            if (lineLength == 0 && hasFirstLine) {
                return route(routes);
            }
            hasFirstLine |= lineLength > 0;
            lineLength = 0;
        } else if (next != '\r') {
            lineLength++;
            if (!hasFirstLine && firstLine.append(next).length() > LONGEST_LINE) {
                return LONG_LINE.buffers(true);
            }
        }
        return null;
    }

    private ByteBuffer[] route(Function<String, Optional<Response>> routes) {
        Matcher request = REQUEST.matcher(firstLine);
        if (!request.matches()) {
            return MALFORMED.buffers(true);
        }
        boolean isHead = request.group(1).equals("HEAD");
        return isHead || request.group(1).equals("GET")
                ? routes.apply(request.group(2)).orElse(UNKNOWN).buffers(!isHead)
                : READ_ONLY.buffers(true);
    }
}
