package org.taud.service.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.taud.formats.BadInputException;
import org.taud.service.config.Config;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;

/**
 * Compresses the journal's past days, and deletes those older than the retention. This is slow, so it runs on its own
 * thread.
 */
public final class Archive {
    private static final long INTERVAL_NS = 3_600_000_000_000L;
    private static final int PLAIN_PAST_DAYS = 1;

    private final Journal journal;
    private final Optional<Integer> keepDays;
    private final LastingFault fault;
    private boolean hasRun;
    private long ranNs;

    public Archive(Journal journal, Config.Journal settings, Log.Source log) {
        this.journal = journal;
        keepDays = settings.keepDays();
        fault = new LastingFault(log::warning);
    }

    /** Runs as soon as this process holds the journal's lock, and then every hour. */
    public void tidyIfDue(long nowNs, long unixMs) {
        Path folder = journal.ownedFolder();
        if (folder == null || (hasRun && nowNs - ranNs < INTERVAL_NS)) {
            return;
        }
        hasRun = true;
        ranNs = nowNs;
        List<String> problems = new ArrayList<>();
        for (JournalTable table : JournalTable.values()) {
            if (Files.isDirectory(table.folder(folder))) {
                tidy(table.folder(folder), JournalDay.dateOf(unixMs), problems);
            }
        }
        if (problems.isEmpty()) {
            fault.clear();
        } else {
            fault.reportFirst(problems.get(0) + " (trying again every hour)");
        }
    }

    private void tidy(Path folder, LocalDate today, List<String> problems) {
        try {
            List<JournalDay> past = JournalDay.allIn(folder).stream()
                    .filter(day -> day.date().isBefore(today))
                    .toList();
            // Retention counts files, not dates, so a system date that is years ahead cannot empty the journal.
            int expired = Math.max(0, past.size() - keepDays.orElse(past.size()));
            for (JournalDay day : past.subList(0, expired)) {
                delete(day);
            }
            for (JournalDay day : past.subList(expired, past.size())) {
                if (day.date().isBefore(today.minusDays(PLAIN_PAST_DAYS))) {
                    compress(day);
                }
            }
        } catch (IOException e) {
            problems.add("cannot tidy " + folder + ": " + BadInputException.why(e));
        }
    }

    private void delete(JournalDay day) throws IOException {
        synchronized (journal) {
            for (Path file : List.of(day.temporary(), day.compressed(), day.plain())) {
                Files.deleteIfExists(file);
            }
        }
    }

    private void compress(JournalDay day) throws IOException {
        synchronized (journal) {
            day.finishCompression();
        }
        if (!Files.exists(day.plain())) {
            return;
        }
        long size = Files.size(day.plain());
        try {
            writeTemporary(day);
        } catch (IOException e) {
            Files.deleteIfExists(day.temporary());
            throw e;
        }
        synchronized (journal) {
            // If the date has jumped back to this day meanwhile, the plain file has grown, and is kept.
            Files.delete(Files.size(day.plain()) == size ? day.plain() : day.temporary());
            day.finishCompression();
        }
    }

    /** Writes the existing compressed file, if any, and then the plain one. Gzip files may be concatenated. */
    private static void writeTemporary(JournalDay day) throws IOException {
        try (OutputStream temporary = Files.newOutputStream(day.temporary())) {
            if (Files.exists(day.compressed())) {
                Files.copy(day.compressed(), temporary);
            }
            try (var gzip = new GZIPOutputStream(temporary, 1 << 16)) {
                Files.copy(day.plain(), gzip);
                gzip.write((JournalDay.isTorn(day.plain()) ? DayFile.TORN : "").getBytes(UTF_8));
            }
        }
        JournalDay.sync(day.temporary());
        JournalDay.sync(day.folder());
    }
}
