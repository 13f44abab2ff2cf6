package org.taud.cli.clock;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.formats.table.TableWriter;
import org.taud.models.analysis.ClockAnalysis;
import org.taud.models.analysis.Treatment;

/** The series and the spectra of an analysis, as CSV. */
final class AnalysisTables {
    private AnalysisTables() {}

    static String series(Findings findings) {
        ClockAnalysis analysis = findings.analysis();
        var text = new StringWriter();
        var table = new TableWriter(text);
        table.write(row("time", each -> Findings.name(each) + "_ns", each -> Findings.name(each) + "_detrended_ns"));
        IntStream.range(0, analysis.size())
                .forEach(i -> table.write(row(
                        findings.sp3().label(analysis.taiS(i)),
                        each -> TableWriter.number(1e9 * analysis.treated(each).offsetS(i)),
                        each -> TableWriter.number(1e9 * analysis.treated(each).detrendedS(i)))));
        return text.toString();
    }

    static String spectra(Findings findings) {
        var text = new StringWriter();
        var table = new TableWriter(text);
        table.write(row("cycles_per_rev", each -> Findings.name(each) + "_ns"));
        for (double cycles : findings.spectrumFrequencies()) {
            table.write(row(
                    TableWriter.number(cycles),
                    each -> TableWriter.number(
                            1e9 * findings.analysis().treated(each).spectrumS(cycles))));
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
