package org.taud.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Streams a text file's lines, in bounded memory. */
public final class LineReader {
    public static final int MAX_LINE_LENGTH = 65_536;

    /** Parses one format. */
    public interface Parser<T> {
        T parse(LineReader lines) throws IOException;
    }

    private final String file;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int limit;
    private long linesEnded;
    private long lastLine = 1;

    public LineReader(String file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    /** Opens a {@link UserFile} and parses it. Every failure is a {@link BadInputException}. */
    public static <T> T read(String name, Parser<T> parser) {
        return read(UserFile.label(name), name, parser);
    }

    /** Parses a file that messages call {@code label}, such as a temporary copy of the user's file. */
    public static <T> T read(String label, String name, Parser<T> parser) {
        try (BufferedReader reader = UserFile.text(name)) {
            return parser.parse(new LineReader(label, reader));
        } catch (IOException e) {
            throw BadInputException.unreadable(label, e);
        }
    }

    /** The next line that is not blank, or null at the end. */
    public @Nullable Line next() throws IOException {
        Line line = nextRaw();
        while (line != null && line.size() == 0) {
            line = nextRaw();
        }
        if (line != null && line.text().length() == MAX_LINE_LENGTH) {
            throw line.error("the line has over " + MAX_LINE_LENGTH + " characters: this is not a text file");
        }
        return line;
    }

    /** The first line that is not blank. */
    public Line first() throws IOException {
        Line line = next();
        if (line == null) {
            throw error("the file is empty");
        }
        return line;
    }

    /** The next line, even if it is blank, or null at the end. A line that is too long is returned in pieces. */
    public @Nullable Line nextRaw() throws IOException {
        text.setLength(0);
        while (peek() >= 0 && peek() != '\n' && peek() != '\r' && text.length() < MAX_LINE_LENGTH) {
            int start = position;
            position = endOfRun(Math.min(limit, start + MAX_LINE_LENGTH - text.length()));
            text.append(new String(buffer, start, position - start));
        }
        boolean hasReturn = skip('\r');
        String ending = skip('\n') ? (hasReturn ? "\r\n" : "\n") : (hasReturn ? "\r" : "");
        if (text.isEmpty() && ending.isEmpty()) {
            return null;
        }
        lastLine = linesEnded + 1;
        linesEnded += ending.isEmpty() ? 0 : 1;
        return new Line(file, lastLine, text.toString(), ending);
    }

    /** Creates an error about the line that was read last. */
    public BadInputException error(String message) {
        return new BadInputException(file, lastLine, message);
    }

    private int endOfRun(int maxEnd) {
        int end = position;
        while (end < maxEnd && buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        return end;
    }

    private boolean skip(char expected) throws IOException {
        if (peek() != expected) {
            return false;
        }
        position++;
        return true;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return position < limit ? buffer[position] : -1;
    }
}
