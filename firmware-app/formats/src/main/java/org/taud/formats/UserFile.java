package org.taud.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Opens files as users name and save them: {@code -} for standard input, gzipped or not, in any common encoding. */
public final class UserFile {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes the content of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private UserFile() {}

    /** The name by which messages refer to the file. */
    public static String label(String name) {
        return name.equals("-") ? "standard input" : name;
    }

    public static BufferedInputStream bytes(String name) throws IOException {
        InputStream source = name.equals("-") ? System.in : open(name);
        var in = new BufferedInputStream(source, BUFFER_BYTES);
        return startsWith(in, 0x1f, 0x8b) ? new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES)) : in;
    }

    public static BufferedReader text(String name) throws IOException {
        return text(bytes(name));
    }

    /**
     * Decodes text. UTF-16 is detected by its byte-order mark or its zero bytes. Everything else is read as UTF-8, or
     * as Windows-1252 where it is not valid UTF-8.
     */
    public static BufferedReader text(BufferedInputStream in) throws IOException {
        if (startsWith(in, 'P', 'K', 3, 4) || startsWith(in, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new IOException("it is a spreadsheet or an archive, not text; save it as CSV");
        }
        Optional<Charset> utf16 = utf16(in);
        var reader = new BufferedReader(
                utf16.isPresent() ? new InputStreamReader(in, utf16.get()) : new Utf8OrWindowsReader(in));
        reader.mark(1);
        if (reader.read() != 0xfeff) {
            reader.reset();
        }
        return reader;
    }

    /** Reads the whole of a small file. The message of an exception names the file. */
    public static String shortText(Path file, int maxChars) throws IOException {
        try (BufferedReader in = text(file.toAbsolutePath().toString())) {
            var text = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (text.append((char) next).length() > maxChars) {
                    throw new IOException("it has over " + maxChars + " characters");
                }
            }
            return text.toString();
        } catch (IOException e) {
            throw new IOException("cannot read " + file + ": " + BadInputException.why(e), e);
        }
    }

    /** Reads one char for each byte, so that the text can be written back unchanged. UTF-16 is converted to UTF-8. */
    public static Reader bytesAsText(String name) throws IOException {
        BufferedInputStream in = bytes(name);
        if (utf16(in).isEmpty()) {
            return new InputStreamReader(in, ISO_8859_1);
        }
        var whole = new StringWriter();
        try (BufferedReader text = text(in)) {
            text.transferTo(whole);
        }
        return new StringReader(new String(whole.toString().getBytes(UTF_8), ISO_8859_1));
    }

    /** Returns a file name that can be opened twice. Standard input and pipes are copied to a temporary file. */
    public static String rereadable(String name) {
        if (!name.equals("-") && new File(name).isFile()) {
            return name;
        }
        return copy(name);
    }

    /**
     * Like {@link #rereadable}, for a file that needs random access. A gzipped file is unpacked to a temporary file.
     */
    public static String unpacked(String name) {
        if (name.equals("-") || !new File(name).isFile()) {
            return copy(name);
        }
        try (var in = new BufferedInputStream(open(name))) {
            return startsWith(in, 0x1f, 0x8b) ? copy(name) : name;
        } catch (IOException e) {
            throw BadInputException.unreadable(name, e);
        }
    }

    private static String copy(String name) {
        try (InputStream in = bytes(name)) {
            Path copy = temporary();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy.toString();
        } catch (IOException e) {
            throw BadInputException.unreadable(label(name), e);
        }
    }

    /** Creates a temporary file, which is deleted when the process ends. */
    public static Path temporary() throws IOException {
        Path file = Files.createTempFile("taud", null);
        file.toFile().deleteOnExit();
        return file;
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    public static void write(Path file, Content content) {
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new BadInputException("cannot write " + file + ": "
                    + (e instanceof NoSuchFileException ? "no such folder" : BadInputException.why(e)));
        }
    }

    public static boolean hasByteOrderMark(BufferedInputStream in) throws IOException {
        return startsWith(in, 0xef, 0xbb, 0xbf) || startsWith(in, 0xff, 0xfe) || startsWith(in, 0xfe, 0xff);
    }

    private static Optional<Charset> utf16(BufferedInputStream in) throws IOException {
        if (startsWith(in, 0xff, 0xfe) || startsWith(in, -1, 0)) {
            return Optional.of(UTF_16LE);
        }
        return startsWith(in, 0xfe, 0xff) || startsWith(in, 0, -1) ? Optional.of(UTF_16BE) : Optional.empty();
    }

    /** Uses a FileInputStream, because a channel's stream cannot read a pipe such as {@code <(command)}. */
    private static InputStream open(String name) throws IOException {
        var file = new File(name);
        if (file.isDirectory()) {
            throw new IOException("it is a folder");
        }
        if (!file.canRead()) {
            throw file.exists() ? new AccessDeniedException(name) : new NoSuchFileException(name);
        }
        return FileProgress.open(file);
    }

    /** Compares the next bytes without consuming them. In the pattern, -1 matches any byte. */
    private static boolean startsWith(BufferedInputStream in, int... pattern) throws IOException {
        in.mark(pattern.length);
        try {
            for (int expected : pattern) {
                int actual = in.read();
                if (actual < 0 || (expected >= 0 && actual != expected)) {
                    return false;
                }
            }
            return true;
        } finally {
            in.reset();
        }
    }
}
