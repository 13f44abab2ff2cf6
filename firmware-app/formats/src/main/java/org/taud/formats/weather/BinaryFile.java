package org.taud.formats.weather;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Reads pieces of a binary file at any offset. */
final class BinaryFile implements Closeable {
    /** This limits the memory that a wrong length in a damaged file can claim. */
    private static final int MAX_PIECE_BYTES = 64 << 20;

    private final FileChannel channel;
    private final long size;

    BinaryFile(Path path) throws IOException {
        channel = FileChannel.open(path);
        size = channel.size();
    }

    long size() {
        return size;
    }

    /** Reads a piece into a big-endian buffer. Throws {@link EOFException} if the file ends before the piece does. */
    ByteBuffer read(long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > size - offset) {
            throw new EOFException();
        }
        if (length > MAX_PIECE_BYTES) {
            throw new IOException("a field is over the limit of 64 MB");
        }
        ByteBuffer piece = ByteBuffer.allocate((int) length);
        while (piece.hasRemaining()) {
            if (channel.read(piece, offset + piece.position()) < 0) {
                throw new EOFException();
            }
        }
        return piece.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
