package org.taud.jobs.instrument;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.taud.formats.archive.ArchiveSink;
import org.taud.formats.archive.FieldSystemLog;
import org.taud.formats.rinex.MeteoReader;
import org.taud.hal.Model;

/** What {@code decode} reads: an instrument's bytes, or another program's archive. */
public sealed interface Decodable {
    /** The bytes that an instrument of this model sent. */
    record Bytes(Model model) implements Decodable {
        @Override
        public String toString() {
            return model.toString();
        }
    }

    /** The archive of another program, whose readings carry their own times. */
    record Archive(String name, BiConsumer<String, ArchiveSink> reader) implements Decodable {
        @Override
        public String toString() {
            return name;
        }
    }

    /** Lists the names for the help of the command. */
    final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(values()).map(Decodable::toString).iterator();
        }
    }

    static Decodable[] values() {
        return Stream.<Decodable>concat(
                        Arrays.stream(Model.values()).map(Bytes::new),
                        Stream.of(
                                new Archive("field-system", FieldSystemLog::read),
                                new Archive("rinex-meteo", MeteoReader::read)))
                .toArray(Decodable[]::new);
    }
}
