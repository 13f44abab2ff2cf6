package org.taud.jobs.clock;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.series.MixedColumns;
import org.taud.formats.series.SeriesFile;
import org.taud.formats.series.TimeUnitSuffix;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.jobs.Reporter;
import org.taud.models.analysis.Sensor;
import org.taud.models.time.TimeScale;
import org.taud.service.journal.ClockReadings;
import org.taud.service.journal.HousekeepingRecord;
import org.taud.service.journal.JournalReader;
import org.taud.service.journal.JournalRow;
import org.taud.service.journal.JournalTable;

/**
 * Gathers the clock offsets and the housekeeping along one orbit, in seconds of TAI, from tables or from the journal.
 */
final class AnalysisInputs {
    private static final int MAX_SENSORS = 64;

    /** Housekeeping is kept up to this long before and after the orbit, so that it covers the first and last step. */
    private static final double MARGIN_S = 3600;

    private final Sp3 sp3;
    private final Reporter reporter;
    private final BinnedSeries clock = new BinnedSeries();
    private final Map<String, BinnedSeries> sensors = new LinkedHashMap<>();
    private long outside;

    AnalysisInputs(Sp3 sp3, Reporter reporter) {
        this.sp3 = sp3;
        this.reporter = reporter;
    }

    void readClockOfOrbit() {
        sp3.clockS()
                .ifPresent(series -> IntStream.range(0, series.size())
                        .forEach(row -> addOffset(series.timeS(row), series.at(series.timeS(row), 0))));
    }

    void readClock(String file) {
        var source = new SeriesFile(file);
        if (JournalFiles.isJournal(source)) {
            JournalFiles.read(source, JournalTable.CLOCK, reporter, clockReadings());
            return;
        }
        source.readTable(List.of("time", "offset_ns"), table -> {
            String column = offsetColumn(table, source);
            table.alsoRead(column);
            double unitS = TimeUnitSuffix.seconds(column);
            return row -> SeriesFile.numberOrGap(row, column).ifPresent(offset -> addOffset(taiS(row), offset * unitS));
        });
    }

    void readHousekeeping(String file) {
        var source = new SeriesFile(file);
        if (JournalFiles.isJournal(source)) {
            JournalFiles.read(source, JournalTable.HOUSEKEEPING, reporter, this::addHousekeeping);
            return;
        }
        var cells = new MixedColumns();
        source.readTable(List.of("time"), table -> {
            List<String> columns = table.columns().stream()
                    .filter(name -> !name.equals("time") && !name.isEmpty())
                    .toList();
            if (Set.copyOf(columns).size() < columns.size()) {
                throw new BadInputException(source.label() + ": two columns have the same name");
            }
            columns.forEach(table::alsoRead);
            return row -> {
                double taiS = taiS(row);
                columns.forEach(column -> cells.number(row, column).ifPresent(value -> addValue(column, taiS, value)));
            };
        });
        cells.columnsOfWords()
                .forEach(column -> reporter.report(Words.quote(column) + " holds no numbers, and is left out"));
    }

    void readJournal(Path journal, JournalTable table) {
        new JournalReader(journal, reporter::report)
                .read(
                        table,
                        Math.round(1000 * (sp3.orbit().firstTaiS() - MARGIN_S)),
                        Math.round(1000 * (sp3.orbit().lastTaiS() + MARGIN_S)),
                        table == JournalTable.CLOCK ? clockReadings() : this::addHousekeeping);
    }

    /** Returns the offsets of the clock, or nothing if none lies within the orbit. */
    Optional<TimeSeries> offsetsS() {
        if (outside > 0) {
            reporter.report(Words.count(outside, "offset") + " outside the orbit left out");
        }
        return clock.series();
    }

    /** Returns the sensors. A sensor has no value across a gap that is longer than {@code maxGapS}. */
    List<Sensor> sensors(double maxGapS) {
        return sensors.entrySet().stream()
                .<Sensor>map(entry ->
                        new Column(entry.getKey(), entry.getValue().series().orElseThrow(), maxGapS))
                .toList();
    }

    private record Column(String name, TimeSeries series, double maxGapS) implements Sensor {
        @Override
        public double mean(double fromS, double toS) {
            return series.mean(fromS, toS, 0, maxGapS);
        }
    }

    private Consumer<JournalRow> clockReadings() {
        return new ClockReadings(reading -> addOffset(TimeScale.UTC.toTaiS(reading.unixS()), reading.unsteeredS()));
    }

    private void addHousekeeping(JournalRow row) {
        HousekeepingRecord value = HousekeepingRecord.of(row);
        addValue(value.name(), TimeScale.UTC.toTaiS(value.unixMs() / 1000.0), value.value());
    }

    private void addOffset(double taiS, double offsetS) {
        if (sp3.orbit().covers(taiS)) {
            clock.add(taiS, offsetS);
        } else {
            outside++;
        }
    }

    private void addValue(String name, double taiS, double value) {
        if (taiS > sp3.orbit().firstTaiS() - MARGIN_S && taiS < sp3.orbit().lastTaiS() + MARGIN_S) {
            if (sensors.size() == MAX_SENSORS && !sensors.containsKey(name)) {
                throw new BadInputException("over the limit of " + MAX_SENSORS + " housekeeping columns");
            }
            sensors.computeIfAbsent(name, key -> new BinnedSeries()).add(taiS, value);
        }
    }

    /** A time with a zone is UTC. A time without one is in the time scale of the orbit file. */
    private double taiS(Row row) {
        TimeScale scale = TimeText.hasZone(row.text("time")) ? TimeScale.UTC : sp3.scale();
        return scale.toTaiS(
                row.time("time").orElseThrow(() -> row.error("time is missing")).toEpochMilli() / 1000.0);
    }

    private static String offsetColumn(TableReader table, SeriesFile source) {
        if (table.columns().contains("steered_ns")) {
            throw new BadInputException(source.label() + " is an export, whose offset_ns is filtered and steered; "
                    + "give the journal's own files, or --config");
        }
        List<String> candidates = table.columns().contains("offset_ns")
                ? List.of("offset_ns")
                : table.columns().stream()
                        .filter(name -> !Double.isNaN(TimeUnitSuffix.seconds(name)))
                        .toList();
        if (candidates.size() != 1) {
            throw new BadInputException(
                    source.label() + ": expected a column offset_ns, or just one whose name ends in "
                            + TimeUnitSuffix.CHOICES + "; it has " + String.join(", ", table.columns()));
        }
        return candidates.get(0);
    }
}
