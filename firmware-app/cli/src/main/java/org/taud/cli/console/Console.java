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
import org.taud.jobs.Reporter;
import org.taud.service.log.Log;
import org.taud.service.systemd.SystemJournal;

/** Results go to standard output and messages to standard error. A result that cannot be written is a failure. */
public final class Console implements Reporter {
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

    /**
     * Returns standard output as UTF-8 text. The caller flushes it. A failure to write is an unchecked exception, so
     * that it is not mistaken for a failure to read the input.
     */
    public Writer out() {
        return out;
    }

    /** Returns standard output as buffered text in which each char is written as one byte. */
    public Writer bytesOut() {
        return new BufferedWriter(new OutputStreamWriter(results, ISO_8859_1), 1 << 16);
    }

    /** Returns standard output as bytes, without a buffer. */
    public OutputStream rawOut() {
        return results;
    }

    public void print(String lines) throws IOException {
        out.append(lines).append('\n').flush();
    }

    @Override
    public void report(String message) {
        report(Log.Level.WARNING, message);
    }

    /** Writes a message to standard error. The level shows only in systemd's journal. */
    public void report(Log.Level level, String message) {
        progress.printAbove((isJournalled ? SystemJournal.prefix(level) : "taud: ") + Words.printable(message));
    }

    /** Shows a line of progress on the terminal until the command ends. */
    public void showProgress() {
        progress.show();
    }

    @Override
    public void expectSteps(long count) {
        progress.expect(count);
    }

    @Override
    public void stepDone() {
        progress.advance();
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
                progress.end(); // The results themselves now show that the work goes on.
            }
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage(), e));
            }
        }
    }
}
