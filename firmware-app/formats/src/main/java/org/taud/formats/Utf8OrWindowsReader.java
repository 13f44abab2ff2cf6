package org.taud.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes UTF-8, and decodes any byte that is not valid UTF-8 as Windows-1252. Names and numbers are ASCII in both, so
 * a wrong guess can only affect free text. This needs no look-ahead in a long file.
 */
final class Utf8OrWindowsReader extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
    private final CharBuffer chars = CharBuffer.allocate(8192).flip();

    Utf8OrWindowsReader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (!decodeMore()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        Background.yieldIfBackground();
        byte[] block = new byte[bytes.compact().remaining()];
        int count = in.read(block);
        boolean ended = count < 0;
        bytes.put(block, 0, Math.max(count, 0)).flip();
        chars.clear();
        while (utf8.reset().decode(bytes, chars, ended).isError()) {
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
        }
        return chars.flip().hasRemaining() || !ended;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
