package org.taud.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Recovers the bytes of a text protocol that a terminal program or an editor has saved as Unicode. */
public final class ByteText {
    private ByteText() {}

    /**
     * Returns a stream that has no byte order mark as it is. One that has a mark is decoded, and gives one byte for
     * each character; a character beyond Latin-1 becomes 0xff.
     */
    public static BufferedInputStream withoutByteOrderMark(BufferedInputStream in) throws IOException {
        if (!UserFile.hasByteOrderMark(in)) {
            return in;
        }
        Reader text = UserFile.text(in);
        return new BufferedInputStream(new InputStream() {
            @Override
            public int read() throws IOException {
                return Math.min(text.read(), 0xff);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                char[] chars = new char[length];
                int count = text.read(chars);
                for (int i = 0; i < count; i++) {
                    into[offset + i] = (byte) Math.min(chars[i], 0xff);
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        });
    }
}
