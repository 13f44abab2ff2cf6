package org.taud.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.taud.formats.Words;

/** Results go to standard output and messages to standard error. A result that cannot be written is a failure. */
final class Console {
    private final Writer out;
    private final PrintWriter err;
    private final int terminalRows;

    Console(OutputStream out, PrintWriter err, int terminalRows) {
        this.out = new BufferedWriter(new OutputStreamWriter(new Results(out), UTF_8), 1 << 16);
        this.err = err;
        this.terminalRows = terminalRows;
    }

    /** Buffered: the caller flushes. Failures are unchecked, so that they are not taken for the input's. */
    Writer out() {
        return out;
    }

    void print(String lines) throws IOException {
        out.append(lines).append('\n').flush();
    }

    void tell(String message) {
        err.println("taud: " + Words.printable(message));
    }

    boolean isTerminal() {
        return terminalRows > 0;
    }

    int terminalRows() {
        return terminalRows;
    }

    private static final class Results extends OutputStream {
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
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage(), e));
            }
        }
    }
}
