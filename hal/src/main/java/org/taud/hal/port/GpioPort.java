package org.taud.hal.port;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.LongSupplier;

/**
 * Reports the edges on a GPIO pin with time stamps in system time. It uses the text format of Linux PPS, so that one
 * driver reads both.
 */
final class GpioPort implements Port {
    /** The edges of one pin. */
    interface Edges extends Closeable {
        /** Waits for the next edge. */
        boolean await(long timeoutNs) throws IOException;

        /** The kernel's time stamp of the last edge, on the monotonic clock. Only the low 32 bits are used. */
        long stampNs();
    }

    private static final long NS_PER_S = 1_000_000_000;
    private static final long OFFSET_TOLERANCE_NS = 10_000;
    private static final int MAX_ATTEMPTS = 5;

    private final Edges edges;
    private final LongSupplier monotonicNs;
    private final LongSupplier unixMs;
    private final StringBuilder line = new StringBuilder(48);
    private int sequence;

    GpioPort(Edges edges, LongSupplier monotonicNs, LongSupplier unixMs) {
        this.edges = edges;
        this.monotonicNs = monotonicNs;
        this.unixMs = unixMs;
    }

    @Override
    public int read(byte[] into) throws IOException {
        if (!edges.await(WAIT_MS * 1_000_000L)) {
            return 0;
        }
        // On 32-bit ARM, Pi4J 2.8.0 overflows when it converts the time stamp to nanoseconds. The age is computed in 32
        // bits, so it is still correct.
        long nowNs = monotonicNs.getAsLong();
        int ageNs = (int) (nowNs - edges.stampNs());
        if (ageNs < 0 || ageNs > NS_PER_S) {
            throw new IOException("an edge's stamp is not a recent monotonic time; Linux 5.7 or newer is needed");
        }
        long unixNs = nowNs - ageNs + systemMinusMonotonicNs();
        line.setLength(0);
        line.append(unixNs / NS_PER_S);
        int point = line.length();
        line.append(NS_PER_S + unixNs % NS_PER_S).setCharAt(point, '.');
        line.append('#').append(++sequence).append('\n');
        for (int i = 0; i < line.length(); i++) {
            into[i] = (byte) line.charAt(i);
        }
        return line.length();
    }

    /**
     * Measures the offset between the two clocks at a moment when the millisecond clock ticks. {@code Instant.now()}
     * has a finer resolution, but it allocates.
     */
    private long systemMinusMonotonicNs() {
        long bestNs = 0;
        long bestSpanNs = Long.MAX_VALUE;
        for (int i = 0; i < MAX_ATTEMPTS && bestSpanNs > OFFSET_TOLERANCE_NS; i++) {
            long beforeNs = monotonicNs.getAsLong();
            long startMs = unixMs.getAsLong();
            long sampledNs = monotonicNs.getAsLong();
            long tickMs = unixMs.getAsLong();
            while (tickMs == startMs) {
                beforeNs = sampledNs;
                sampledNs = monotonicNs.getAsLong();
                tickMs = unixMs.getAsLong();
            }
            long spanNs = monotonicNs.getAsLong() - beforeNs;
            if (spanNs < bestSpanNs) {
                bestSpanNs = spanNs;
                bestNs = tickMs * 1_000_000 - (beforeNs + spanNs / 2);
            }
        }
        return bestNs;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        throw new IOException("a pulse input cannot be written to");
    }

    @Override
    public void close() throws IOException {
        edges.close();
    }
}
