package org.taud.hal.gnss;

import org.jspecify.annotations.Nullable;

/** The UBX messages that taud reads, with their class and id and the lengths that their payloads can have. */
enum UbxMessage {
    NAV_POSECEF(0x0101, 20, 20),
    NAV_POSLLH(0x0102, 28, 28),
    NAV_STATUS(0x0103, 16, 16),
    NAV_SOL(0x0106, 52, 52),
    NAV_PVT(0x0107, 84, 100),
    NAV_VELECEF(0x0111, 20, 20),
    NAV_HPPOSLLH(0x0114, 36, 36),
    NAV_TIMEGPS(0x0120, 16, 16),
    NAV_TIMEUTC(0x0121, 20, 20),
    NAV_TIMELS(0x0126, 24, 24),
    NAV_SAT(0x0135, 8, 8 + 12 * 255),
    TIM_TP(0x0d01, 16, 16);

    private static final UbxMessage[] ALL = values();

    final int classAndId;
    private final int minLength;
    private final int maxLength;

    UbxMessage(int classAndId, int minLength, int maxLength) {
        this.classAndId = classAndId;
        this.minLength = minLength;
        this.maxLength = maxLength;
    }

    static @Nullable UbxMessage of(int classAndId) {
        for (UbxMessage message : ALL) {
            if (message.classAndId == classAndId) {
                return message;
            }
        }
        return null;
    }

    /** Whether the message can have this payload length. Length 0 is a poll request, and is allowed for any message. */
    static boolean allowsLength(int classAndId, int length) {
        UbxMessage message = of(classAndId);
        return message == null || length == 0 || (length >= message.minLength && length <= message.maxLength);
    }

    /** The Fletcher checksum, from the class byte to the end of the payload. The low byte is sent first. */
    static int checksum(byte[] bytes, int from, int to) {
        int a = 0;
        int b = 0;
        for (int i = from; i < to; i++) {
            a += bytes[i];
            b += a;
        }
        return (a & 0xff) | (b & 0xff) << 8;
    }
}
