package org.taud.formats.weather;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Unpacks GRIB2 data: simple packing (template 5.0), and complex packing without (5.2) and with (5.3) spatial
 * differencing.
 */
final class GribPacking {
    private static final int SIMPLE = 0;
    private static final int COMPLEX = 2;
    private static final int DIFFERENCES = 3;
    private static final int MAX_WIDTH_BITS = 32;

    /** Marks a missing value among the packed numbers. */
    private static final long ABSENT = Long.MIN_VALUE;

    private final Octets section;
    private final int template;
    private final int nodes;

    /** Reads numbers of any bit width from a buffer. */
    private static final class Bits {
        private final ByteBuffer bytes;
        private long held;
        private int heldBits;

        Bits(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        long next(long width) throws IOException {
            if (width > MAX_WIDTH_BITS || width > heldBits + 8L * bytes.remaining()) {
                throw Octets.damaged();
            }
            for (; heldBits < width; heldBits += 8) {
                held = held << 8 | (bytes.get() & 0xff);
            }
            heldBits -= (int) width;
            return (held >>> heldBits) & ((1L << width) - 1);
        }

        /** Reads a list of numbers, and skips the padding up to the next byte boundary. */
        long[] list(int count, int width) throws IOException {
            long[] list = new long[count];
            for (int i = 0; i < count; i++) {
                list[i] = next(width);
            }
            heldBits = 0;
            return list;
        }
    }

    /** Reads section 5. An unsupported packing is rejected here, with its name in the message. */
    GribPacking(Octets section, int nodes) throws IOException {
        this.section = section;
        this.nodes = nodes;
        template = (int) section.unsigned(10, 2);
        if (template != SIMPLE && template != COMPLEX && template != DIFFERENCES) {
            String name = switch (template) {
                case 4 -> "as IEEE numbers";
                case 40 -> "as JPEG 2000";
                case 41 -> "as PNG";
                case 42 -> "by CCSDS";
                default -> "in another way";
            };
            throw new IOException("it is packed " + name + " (template 5." + template
                    + "); convert it with ecCodes: grib_set -r -s packingType=grid_simple IN OUT");
        }
    }

    /**
     * Returns each node's value times the factor, in the file's order. The bitmap is empty if every node has a value.
     */
    float[] unpack(ByteBuffer data, ByteBuffer bitmap, double factor) throws IOException {
        long count = section.unsigned(6, 4);
        if (bitmap.hasRemaining() ? count > nodes || 8L * bitmap.remaining() < nodes : count != nodes) {
            throw Octets.damaged();
        }
        long[] packed = template == SIMPLE
                ? new Bits(data).list((int) count, section.u8(20))
                : complex(new Bits(data), (int) count);
        double scale = factor / Math.pow(10, (double) section.signed(18, 2));
        double reference = Float.intBitsToFloat((int) section.unsigned(12, 4));
        double step = Math.scalb(1.0, (int) section.signed(16, 2));
        float[] values = new float[nodes];
        for (int node = 0, next = 0; node < nodes; node++) {
            boolean isGiven = !bitmap.hasRemaining() || ((bitmap.get(node / 8) << (node % 8)) & 0x80) != 0;
            long number = isGiven && next < count ? packed[next++] : ABSENT;
            values[node] = number == ABSENT ? Float.NaN : (float) ((reference + step * (double) number) * scale);
        }
        return values;
    }

    private long[] complex(Bits bits, int count) throws IOException {
        if (template == COMPLEX) {
            return groups(bits, count);
        }
        int order = section.u8(48);
        int width = 8 * section.u8(49);
        if (order < 1 || order > 2 || (width == 0 && section.unsigned(32, 4) != 0)) {
            throw Octets.damaged();
        }
        if (section.unsigned(32, 4) == 0) {
            return new long[count];
        }
        // The list holds the first values, followed by the minimum of the differences.
        long[] extras = bits.list(order + 1, width);
        long minDifference = Octets.signed(extras[order], width);
        long[] packed = groups(bits, count);
        long last = 0;
        long beforeLast = 0;
        for (int i = 0, seen = 0; i < count; i++) {
            if (packed[i] != ABSENT) {
                packed[i] = seen < order
                        ? extras[seen++]
                        : packed[i] + minDifference + (order == 1 ? last : 2 * last - beforeLast);
                beforeLast = last;
                last = packed[i];
            }
        }
        return packed;
    }

    /** Unpacks the groups, each of which has a reference, a width and a length. A constant field has no groups. */
    private long[] groups(Bits bits, int count) throws IOException {
        long groups = section.unsigned(32, 4);
        if (groups > count) {
            throw Octets.damaged();
        }
        long[] references = bits.list((int) groups, section.u8(20));
        long[] widths = bits.list((int) groups, section.u8(37));
        long[] lengths = bits.list((int) groups, section.u8(47));
        long[] packed = new long[count];
        int next = 0;
        for (int group = 0; group < groups; group++) {
            long length = group == groups - 1
                    ? section.unsigned(43, 4)
                    : section.unsigned(38, 4) + lengths[group] * section.u8(42);
            if (length > count - next) {
                throw Octets.damaged();
            }
            long width = section.u8(36) + widths[group];
            // The highest one or two numbers of a bit width may mark a missing value.
            long firstAbsent = section.u8(23) == 0
                    ? Long.MAX_VALUE
                    : (1L << (width == 0 ? section.u8(20) : width)) - section.u8(23);
            for (int end = next + (int) length; next < end; next++) {
                long own = bits.next(width);
                packed[next] = (width == 0 ? references[group] : own) >= firstAbsent ? ABSENT : references[group] + own;
            }
        }
        if (next != count && groups != 0) {
            throw Octets.damaged();
        }
        return packed;
    }
}
