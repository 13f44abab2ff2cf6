package org.taud.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taud.cli.console.Console;
import org.taud.formats.table.TableWriter;
import org.taud.service.config.Config;
import org.taud.service.journal.Entry;
import org.taud.service.journal.HousekeepingRecord;
import org.taud.service.journal.JournalReader;
import org.taud.service.journal.JournalTable;

/** The journal's clock and housekeeping tables as CSV. Each method returns how many rows the journal has in the span. */
final class JournalExport {
    private final Console console;
    private final Path journal;
    private final long fromMs;
    private final long toMs;
    private final Thinning thinning;
    private final TableWriter table;
    private long rows;

    JournalExport(Console console, Config config, long fromMs, long toMs, Thinning thinning) {
        this.console = console;
        this.fromMs = fromMs;
        this.toMs = toMs;
        this.thinning = thinning;
        journal = config.station().journalFolder().orElseThrow();
        table = new TableWriter(console.out());
    }

    long clock() {
        List<String> columns = JournalTable.CLOCK.columns();
        table.write(columns);
        new JournalReader(journal, console::tell).read(JournalTable.CLOCK, fromMs, toMs, row -> {
            row.numberOrNaN(columns.get(columns.size() - 1)); // a torn line shows in its last cell
            rows++;
            if (thinning.isDue("", row.unixMs())) {
                table.write(columns.stream().map(row::word).toList());
            }
        });
        return rows;
    }

    /** A column for each name, and a row for each time. So the journal is read twice. */
    long housekeeping() {
        var names = new TreeSet<String>();
        read(message -> {}, value -> names.add(value.name()));
        table.write(Stream.concat(Stream.of("time"), names.stream()).toList());
        var row = new ArrayList<HousekeepingRecord>();
        read(console::tell, value -> {
            rows++;
            if (!row.isEmpty()
                    && (row.get(0).unixMs() != value.unixMs()
                            || row.stream().anyMatch(each -> each.name().equals(value.name())))) {
                writeRow(names, row);
            }
            if (names.contains(value.name()) && thinning.isDue(value.name(), value.unixMs())) {
                row.add(value);
            }
        });
        if (!row.isEmpty()) {
            writeRow(names, row);
        }
        return rows;
    }

    private void read(Consumer<String> tell, Consumer<HousekeepingRecord> listener) {
        new JournalReader(journal, tell)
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
