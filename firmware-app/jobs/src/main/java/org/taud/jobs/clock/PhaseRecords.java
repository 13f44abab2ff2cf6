package org.taud.jobs.clock;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.taud.formats.BadInputException;
import org.taud.formats.NumberList;
import org.taud.formats.Words;
import org.taud.formats.series.SeriesFile;
import org.taud.jobs.Reporter;
import org.taud.models.stability.PhaseRecord;
import org.taud.service.journal.ClockReadings;
import org.taud.service.journal.JournalTable;

/** Makes a record of phases from a series of numbers, or from the journal. */
final class PhaseRecords {
    /** A fractional frequency is far below this limit, and a frequency in hertz is far above it. */
    private static final double MAX_WITHOUT_NOMINAL = 1e4;

    private PhaseRecords() {}

    /** The values are fractional frequencies or, if a nominal frequency is given, frequencies in hertz. */
    static PhaseRecord ofFrequencies(SeriesFile source, double[] values, OptionalDouble nominalHz, double intervalS) {
        double first =
                Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
        if (nominalHz.isPresent()
                ? Math.abs(first / nominalHz.getAsDouble() - 1) > 0.01
                : Math.abs(first) > MAX_WITHOUT_NOMINAL) {
            throw new BadInputException(source.label() + " begins with " + Words.number(first)
                    + (nominalHz.isPresent()
                            ? ", which is not within 1 % of --nominal-hz"
                            : ": for frequencies in hertz give --nominal-hz"));
        }
        nominalHz.ifPresent(hz -> Arrays.setAll(values, i -> (values[i] - hz) / hz));
        return PhaseRecord.ofFrequencies(values, intervalS);
    }

    static PhaseRecord ofPhases(SeriesFile source, double[] valuesS, double intervalS) {
        if (Math.abs(Arrays.stream(valuesS).filter(Double::isFinite).findFirst().orElse(0)) > MAX_WITHOUT_NOMINAL) {
            throw new BadInputException(
                    source.label() + " does not hold phases in seconds; for frequencies in hertz give --nominal-hz");
        }
        return new PhaseRecord(valuesS, new BitSet(), intervalS);
    }

    /** Returns the readings that the loop used while it was locked, one a second. */
    static PhaseRecord ofJournal(List<SeriesFile> days, boolean unsteered, Reporter reporter) {
        var record = new Builder();
        var readings =
                new ClockReadings(reading -> record.add(reading, unsteered ? reading.unsteeredS() : reading.phaseS()));
        days.forEach(day -> JournalFiles.read(day, JournalTable.CLOCK, reporter, readings));
        return new PhaseRecord(record.phasesS.build().toArray(), record.breaks, 1);
    }

    private static final class Builder {
        private final DoubleStream.Builder phasesS = DoubleStream.builder();
        private final BitSet breaks = new BitSet();
        private int size;
        private double lastS;

        void add(ClockReadings.Reading reading, double phaseS) {
            long missing = reading.followsBreak() ? 0 : Math.max(0, Math.round(reading.unixS() - lastS) - 1);
            if (size + missing >= NumberList.MAX_VALUES) {
                throw new UncheckedIOException(
                        new IOException("over the limit of " + NumberList.MAX_VALUES + " seconds"));
            }
            LongStream.range(0, missing).forEach(second -> phasesS.add(Double.NaN));
            size += (int) missing;
            breaks.set(size++, reading.followsBreak());
            phasesS.add(phaseS);
            lastS = reading.unixS();
        }
    }
}
