package org.taud.hal.gnss;

import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.reading.ReadingSink;

/**
 * Finds NMEA, UBX, TSIP and SBF frames in one stream. After a damaged frame it searches again from the next byte. It
 * never writes to the receiver.
 */
public final class GnssDriver implements Driver {
    /** The standard allows 82 characters, but u-blox's $PUBX,03 has hundreds. */
    private static final int MAX_SENTENCE_LENGTH = 2048;

    /** The longest real payload, that of RXM-RAWX with 255 signals, has 8176 bytes. */
    private static final int MAX_PAYLOAD_LENGTH = 8192;

    private static final int UBX_HEADER = 6;
    private static final int UBX_CHECKSUM = 2;
    private static final int NEED_MORE = 0;

    // A receiver sends one burst a second. Silence ends the epoch, and any frame that is still incomplete.
    private static final long PAUSE_NS = 150_000_000;
    private static final long SILENCE_NS = 500_000_000;

    private final ReadingSink sink;
    private final ReceiverEpoch epoch;
    private final NmeaDecoder nmea;
    private final UbxDecoder ubx;
    private final TsipDecoder tsip;
    private final SbfDecoder sbf;
    private final byte[] buffer = new byte[2 * MAX_PAYLOAD_LENGTH];
    private int start;
    private int end;
    private long startOffset;
    private long lastByteNs;
    private boolean skippingDamage;
    private boolean sendsChecksums;

    public GnssDriver(DriverSetup setup) {
        sink = setup.sink();
        epoch = new ReceiverEpoch(sink);
        nmea = new NmeaDecoder(epoch);
        ubx = new UbxDecoder(buffer, epoch, sink);
        tsip = new TsipDecoder(epoch, sink, setup.options());
        sbf = new SbfDecoder(buffer, epoch, sink);
    }

    @Override
    public void receive(byte[] bytes, int length, long nowNs) {
        for (int copied = 0; copied < length; ) {
            lastByteNs = nowNs;
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
            int count = Math.min(length - copied, buffer.length - end);
            System.arraycopy(bytes, copied, buffer, end, count);
            end += count;
            copied += count;
            scan(false);
        }
    }

    @Override
    public void tick(long nowNs) {
        if (nowNs - lastByteNs >= SILENCE_NS) {
            finish();
        } else if (nowNs - lastByteNs >= PAUSE_NS && epoch.seemsComplete()) {
            epoch.report();
        }
    }

    @Override
    public void finish() {
        scan(true);
        epoch.report();
        skippingDamage = false;
        tsip.streamInterrupted();
    }

    private void scan(boolean noMoreComing) {
        while (start < end) {
            int length = switch (buffer[start]) {
                case '$' -> end - start > 1 && buffer[start + 1] == '@' ? sbfBlock() : sentence();
                case TsipDecoder.DLE -> tsipPacket();
                case (byte) 0xb5 -> ubxFrame();
                case '\r', '\n' -> 1;
                default -> stray();
            };
            if (length == NEED_MORE) {
                if (!noMoreComing) {
                    return;
                }
                length = damaged("the frame is cut short");
            }
            start += length;
            startOffset += length;
        }
    }

    // Each of the next five methods returns the number of bytes to advance by.

    private int sentence() {
        for (int i = start + 1; i < end; i++) {
            byte next = buffer[i];
            if (next == '*') {
                return i + NmeaChecksum.LENGTH > end ? NEED_MORE : checkedSentence(i);
            }
            if (next == '\r' || next == '\n') {
                // Some old receivers never send a checksum. From any other receiver, this is a truncated line.
                return sendsChecksums
                        ? damaged("no checksum")
                        : decoded(nmea.decode(buffer, start, i, lastByteNs), i - start);
            }
            if (next == '$' || next < ' ' || next > '~' || i - start > MAX_SENTENCE_LENGTH) {
                return damaged("the frame is cut short");
            }
        }
        return NEED_MORE;
    }

    private int ubxFrame() {
        if (end - start >= 2 && buffer[start + 1] != 0x62) {
            return stray();
        }
        if (end - start < UBX_HEADER) {
            return NEED_MORE;
        }
        int payload = (buffer[start + 4] & 0xff) | (buffer[start + 5] & 0xff) << 8;
        int message = (buffer[start + 2] & 0xff) << 8 | (buffer[start + 3] & 0xff);
        if (payload > MAX_PAYLOAD_LENGTH || !UbxMessage.allowsLength(message, payload)) {
            return damaged("impossible length");
        }
        int checksumAt = start + UBX_HEADER + payload;
        if (checksumAt + UBX_CHECKSUM > end) {
            return NEED_MORE;
        }
        int sent = (buffer[checksumAt] & 0xff) | (buffer[checksumAt + 1] & 0xff) << 8;
        if (sent != UbxMessage.checksum(buffer, start + 2, checksumAt)) {
            return damaged("wrong checksum");
        }
        return decoded(
                ubx.decode(message, start + UBX_HEADER, payload, lastByteNs), UBX_HEADER + payload + UBX_CHECKSUM);
    }

    private int sbfBlock() {
        if (end - start < SbfDecoder.HEADER) {
            return NEED_MORE;
        }
        int length = sbf.lengthAt(start);
        if (length == 0 || length > MAX_PAYLOAD_LENGTH) {
            return damaged("impossible length");
        }
        if (start + length > end) {
            return NEED_MORE;
        }
        if (!sbf.hasValidCrc()) {
            return damaged("wrong checksum");
        }
        sbf.decode(lastByteNs);
        return decoded(null, length);
    }

    private int tsipPacket() {
        int length = 0;
        for (int i = start + 1; i + 1 < end; i++) {
            if (buffer[i] == TsipDecoder.DLE && buffer[i + 1] == TsipDecoder.ETX && length > 0) {
                return completeTsipPacket(length, i + 2 - start);
            }
            boolean isEscape = buffer[i] == TsipDecoder.DLE;
            if ((isEscape && (length == 0 || buffer[i + 1] != TsipDecoder.DLE))
                    || length == TsipDecoder.MAX_PACKET_LENGTH
                    || (length >= 2 && skippingDamage && tsip.expectedLength(length) == 0)) {
                return tsip.expectedLength(length) == 0 ? stray() : damaged("the frame is cut short");
            }
            i += isEscape ? 1 : 0;
            tsip.packet[length++] = buffer[i];
        }
        return NEED_MORE;
    }

    /** TSIP has no checksum, so a packet of an unknown type is accepted only where a frame is expected. */
    private int completeTsipPacket(int length, int bytes) {
        if (tsip.expectedLength(length) == 0) {
            return skippingDamage ? 1 : decoded(null, bytes);
        }
        return length == tsip.expectedLength(length)
                ? decoded(tsip.decode(lastByteNs), bytes)
                : damaged("impossible length");
    }

    /** A run of stray bytes counts as one rejected frame, or as none if it is the rest of a damaged frame. */
    private int stray() {
        return skippingDamage ? 1 : damaged("bytes that are not NMEA, UBX, TSIP or SBF");
    }

    private int checkedSentence(int star) {
        if (!NmeaChecksum.matches(buffer, start, star)) {
            return damaged("wrong checksum");
        }
        sendsChecksums = true;
        return decoded(nmea.decode(buffer, start, star, lastByteNs), star + NmeaChecksum.LENGTH - start);
    }

    private int decoded(@Nullable String fault, int length) {
        if (fault == null) {
            sink.frameAccepted();
        } else {
            sink.frameRejected(startOffset, fault);
        }
        skippingDamage = false;
        return length;
    }

    private int damaged(String reason) {
        sink.frameRejected(startOffset, reason);
        skippingDamage = true;
        tsip.streamInterrupted();
        return 1;
    }
}
