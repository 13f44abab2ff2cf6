package org.taud.jobs.export;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taud.formats.table.TableWriter;
import org.taud.jobs.Reporter;
import org.taud.service.config.Config;
import org.taud.service.journal.Entry;
import org.taud.service.journal.HousekeepingRecord;
import org.taud.service.journal.JournalReader;
import org.taud.service.journal.JournalTable;

/** Writes the journal's clock and housekeeping tables as CSV. Each method returns how many rows the span has. */
final class JournalExport {
    private final Reporter reporter;
    private final Path journal;
    private final long fromMs;
    private final long toMs;
    private final Decimator decimator;
    private final TableWriter table;
    private long rows;

    JournalExport(Config config, long fromMs, long toMs, Decimator decimator, Writer out, Reporter reporter) {
        this.reporter = reporter;
        this.fromMs = fromMs;
        this.toMs = toMs;
        this.decimator = decimator;
        journal = config.station().journalFolder().orElseThrow();
        table = new TableWriter(out);
    }

    long clock() {
        List<String> columns = JournalTable.CLOCK.columns();
        table.write(columns);
        new JournalReader(journal, reporter::report).read(JournalTable.CLOCK, fromMs, toMs, row -> {
            row.numberOrNaN(columns.get(columns.size() - 1)); // A line that was cut short fails here.
            rows++;
            if (decimator.isDue("", row.unixMs())) {
                table.write(columns.stream().map(row::word).toList());
            }
        });
        return rows;
    }

    /** Writes a column for each name and a row for each time. The journal is read twice, first to find the names. */
    long housekeeping() {
        var names = new TreeSet<String>();
        read(message -> {}, value -> names.add(value.name()));
        table.write(Stream.concat(Stream.of("time"), names.stream()).toList());
        var row = new ArrayList<HousekeepingRecord>();
        read(reporter::report, value -> {
            rows++;
            if (!row.isEmpty()
                    && (row.get(0).unixMs() != value.unixMs()
                            || row.stream().anyMatch(each -> each.name().equals(value.name())))) {
                writeRow(names, row);
            }
            if (names.contains(value.name()) && decimator.isDue(value.name(), value.unixMs())) {
                row.add(value);
            }
        });
        if (!row.isEmpty()) {
            writeRow(names, row);
        }
        return rows;
    }

    private void read(Consumer<String> messages, Consumer<HousekeepingRecord> listener) {
        new JournalReader(journal, messages)
                .read(JournalTable.HOUSEKEEPING, fromMs, toMs, row -> listener.accept(HousekeepingRecord.of(row)));
    }

    private void writeRow(Set<String> names, List<HousekeepingRecord> row) {
        Map<String, String> cells = row.stream()
                .collect(Collectors.toMap(HousekeepingRecord::name, value -> TableWriter.number(value.value())));
        table.write(Stream.concat(
                        Stream.of(Entry.time(row.get(0).unixMs())),
                        names.stream().map(name -> cells.getOrDefault(name, "")))
                .toList());
        row.clear();
    }
}
