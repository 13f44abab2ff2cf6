package org.taud.jobs.clock;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.formats.table.TableWriter;
import org.taud.models.analysis.ClockAnalysis;
import org.taud.models.analysis.Treatment;

/** Writes the series and the spectra of an analysis as CSV. */
public final class AnalysisTables {
    private AnalysisTables() {}

    public static String series(AnalysisReport report) {
        ClockAnalysis analysis = report.analysis();
        var text = new StringWriter();
        var table = new TableWriter(text);
        table.write(row(
                "time",
                each -> AnalysisReport.name(each) + "_ns",
                each -> AnalysisReport.name(each) + "_detrended_ns"));
        IntStream.range(0, analysis.size())
                .forEach(i -> table.write(row(
                        report.sp3().label(analysis.taiS(i)),
                        each -> TableWriter.number(1e9 * analysis.treated(each).offsetS(i)),
                        each -> TableWriter.number(1e9 * analysis.treated(each).detrendedS(i)))));
        return text.toString();
    }

    public static String spectra(AnalysisReport report) {
        var text = new StringWriter();
        var table = new TableWriter(text);
        table.write(row("cycles_per_rev", each -> AnalysisReport.name(each) + "_ns"));
        for (double cycles : report.spectrumFrequencies()) {
            table.write(row(
                    TableWriter.number(cycles),
                    each -> TableWriter.number(
                            1e9 * report.analysis().treated(each).spectrumS(cycles))));
        }
        return text.toString();
    }

    private interface Cell {
        String of(Treatment treatment);
    }

    private static List<String> row(String first, Cell... groups) {
        return Stream.concat(
                        Stream.of(first),
                        Arrays.stream(groups)
                                .flatMap(cell ->
                                        Arrays.stream(Treatment.values()).map(cell::of)))
                .toList();
    }
}
