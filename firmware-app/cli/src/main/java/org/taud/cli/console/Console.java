package org.taud.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.taud.formats.Words;
import org.taud.service.log.Log;
import org.taud.service.systemd.SystemJournal;

/** Results go to standard output and messages to standard error. A result that cannot be written is a failure. */
public final class Console {
    private final OutputStream results;
    private final Writer out;
    private final Progress progress;
    private final int terminalRows;
    private final boolean isJournalled = SystemJournal.isStandardError();

    public Console(OutputStream out, PrintWriter err, int terminalRows) {
        results = new Results(out);
        this.out = new BufferedWriter(new OutputStreamWriter(results, UTF_8), 1 << 16);
        progress = new Progress(err);
        this.terminalRows = terminalRows;
    }

    /** Buffered: the caller flushes. Failures are unchecked, so that they are not taken for the input's. */
    public Writer out() {
        return out;
    }

    /** The same, with each char written as one byte. */
    public Writer bytesOut() {
        return new BufferedWriter(new OutputStreamWriter(results, ISO_8859_1), 1 << 16);
    }

    /** The same, for bytes. It has no buffer. */
    public OutputStream rawOut() {
        return results;
    }

    public void print(String lines) throws IOException {
        out.append(lines).append('\n').flush();
    }

    public void tell(String message) {
        tell(Log.Level.WARNING, message);
    }

    /** The level shows only in systemd's journal. */
    public void tell(Log.Level level, String message) {
        progress.printAbove((isJournalled ? SystemJournal.prefix(level) : "taud: ") + Words.printable(message));
    }

    public Progress progress() {
        return progress;
    }

    public boolean isTerminal() {
        return terminalRows > 0;
    }

    public int terminalRows() {
        return terminalRows;
    }

    private final class Results extends OutputStream {
        private final OutputStream out;

        Results(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (isTerminal()) {
                progress.end(); // the results show that it goes on
            }
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage(), e));
            }
        }
    }
}
