package org.taud.formats.ilrs;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.UserFile;

/**
 * A file in the Consolidated Laser Ranging Data format (CRD), version 1 or 2. A pass may have millions of ranges, and
 * its weather may come after them. So the file is read twice: first for everything but the ranges, then line by line.
 */
public final class Crd {
    /** Receives each line in turn. */
    public interface Visitor {
        /** Called before the record H4 of each pass. */
        void begin(CrdPass pass);

        void visit(Line line) throws IOException;
    }

    private final String label;
    private final String path;
    private final List<CrdPass> passes;

    /** Reads and checks the whole file. */
    public Crd(String file) {
        label = UserFile.label(file);
        path = UserFile.rereadable(file);
        passes = LineReader.read(label, path, CrdReader::read);
    }

    public List<CrdPass> passes() {
        return passes;
    }

    public void forEachLine(Visitor visitor) {
        LineReader.read(label, path, lines -> visitAll(lines, visitor));
    }

    /**
     * Visits the lines with one char for each byte, so that they can be written back unchanged. UTF-16 becomes UTF-8.
     */
    public void forEachLineOfBytes(Visitor visitor) {
        try (Reader bytes = UserFile.bytesAsText(path)) {
            visitAll(new LineReader(label, bytes), visitor);
        } catch (IOException e) {
            throw BadInputException.unreadable(label, e);
        }
    }

    private Crd visitAll(LineReader lines, Visitor visitor) throws IOException {
        int next = 0;
        for (Line line = lines.nextRaw(); line != null; line = lines.nextRaw()) {
            if (next < passes.size()
                    && line.lineNumber() == passes.get(next).h4().lineNumber()) {
                visitor.begin(passes.get(next++));
            }
            visitor.visit(line);
        }
        return this;
    }
}
