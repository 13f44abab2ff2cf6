package org.taud.jobs.clock;

import java.util.List;
import java.util.stream.Collectors;
import org.taud.formats.Words;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.models.analysis.ClockAnalysis;
import org.taud.models.analysis.FrequencyStep;
import org.taud.models.analysis.Sensor;
import org.taud.models.analysis.TreatedClock;
import org.taud.models.analysis.Treatment;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.OrbitState;

/** Writes an analysis as one HTML page that needs no other file. */
public final class AnalysisPage {
    private static final String STYLE = "body{font:15px/1.5 sans-serif;max-width:900px;margin:2em auto;padding:0 1em;"
            + "color:#111;background:#fff}svg{max-width:100%;height:auto}table{border-collapse:collapse}"
            + "td,th{padding:.2em .9em;text-align:right;border-bottom:1px solid #ddd}"
            + "td:first-child,th:first-child{text-align:left}.warning{border-left:4px solid #d55e00;padding-left:.7em}";

    private final AnalysisReport report;
    private final ClockAnalysis analysis;
    private final OrbitingClock clock;
    private final List<Sensor> sensors;
    private final String hours;

    public AnalysisPage(AnalysisReport report) {
        this.report = report;
        clock = report.orbitingClock();
        sensors = report.sensors();
        analysis = report.analysis();
        hours = "hours since " + report.sp3().label(Math.rint(analysis.taiS(0))) + " "
                + report.sp3().scale();
    }

    public String html() {
        String title = "The clock of " + report.sp3().satellite();
        var page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width\">\n" + element("title", title)
                + "<style>" + STYLE + "</style>\n" + element("h1", title) + element("p", report.heading() + "."));
        page.append(element(
                "p",
                "Raw is the clock as it ran. Conventional has -2 r·v/c² taken out, and integrated the integral of the "
                        + "relativistic rate, after Larson et al. (2007). Positive means ahead, or fast."));
        report.warnings()
                .forEach(warning -> page.append("<p class=\"warning\">Warning: " + Words.markup(warning) + ".</p>\n"));
        report.tables()
                .forEach(table -> page.append(element("h2", table.title())).append(table(table)));
        return page.append(element("h2", "Plots"))
                        .append(series().svg())
                        .append(steps().svg())
                        .append(sensors.isEmpty() ? "" : housekeeping().svg())
                + "</html>\n";
    }

    private Plot series() {
        var plot = new Plot("The three series, less a polynomial of degree " + (analysis.degree() + 1));
        Panel phases = plot.addPanel(hours, "offset (ns)", Panel.Scale.LINEAR);
        Panel spectra = plot.addPanel("cycles per revolution", "Welch amplitude (ns)", Panel.Scale.LOG_Y);
        for (Treatment treatment : Treatment.values()) {
            TreatedClock treated = analysis.treated(treatment);
            for (int i = 0; i < analysis.size(); i++) {
                phases.points(AnalysisReport.name(treatment), Points.Style.LINE)
                        .add(hour(analysis.taiS(i)), 1e9 * treated.detrendedS(i));
            }
            for (double cycles : report.spectrumFrequencies()) {
                spectra.points(AnalysisReport.name(treatment), Points.Style.LINE)
                        .add(cycles, 1e9 * treated.spectrumS(cycles));
            }
        }
        return plot;
    }

    private Plot steps() {
        var plot = new Plot("What relativity leaves of the frequency, and where it stepped");
        Panel frequency = plot.addPanel(hours, "frequency less its mean (ps/s)", Panel.Scale.LINEAR);
        Panel map = plot.addPanel("longitude (°)", "latitude (°)", Panel.Scale.LINEAR);
        int last = analysis.size() - 1;
        double mean = frequency(0, last);
        for (int i = 0; i < last; i++) {
            double middleS = (analysis.taiS(i) + analysis.taiS(i + 1)) / 2;
            double psPerS = 1e12 * (frequency(i, i + 1) - mean);
            frequency.points("integrated", Points.Style.LINE).add(hour(middleS), psPerS);
            for (FrequencyStep step : analysis.steps()) {
                if (step.taiS() > analysis.taiS(i) && step.taiS() <= analysis.taiS(i + 1)) {
                    frequency.points("steps", Points.Style.MARKERS).add(hour(middleS), psPerS);
                }
            }
            OrbitState place = clock.state(middleS);
            map.points("ground track", Points.Style.DOTS).add(place.longitudeDeg(), place.latitudeDeg());
        }
        analysis.steps()
                .forEach(
                        step -> map.points("steps", Points.Style.MARKERS).add(step.longitudeDeg(), step.latitudeDeg()));
        return plot;
    }

    private Plot housekeeping() {
        var plot = new Plot("Housekeeping");
        for (Sensor sensor : sensors) {
            Points values =
                    plot.addPanel(hours, sensor.name(), Panel.Scale.LINEAR).points("mean", Points.Style.LINE);
            for (int i = 0; i + 1 < analysis.size(); i++) {
                values.add(
                        hour((analysis.taiS(i) + analysis.taiS(i + 1)) / 2),
                        sensor.mean(analysis.taiS(i), analysis.taiS(i + 1)));
            }
        }
        return plot;
    }

    private double frequency(int from, int to) {
        TreatedClock integrated = analysis.treated(Treatment.INTEGRATED);
        return (integrated.offsetS(to) - integrated.offsetS(from)) / (analysis.taiS(to) - analysis.taiS(from));
    }

    private double hour(double taiS) {
        return (taiS - analysis.taiS(0)) / 3600;
    }

    private static String table(AnalysisReport.Table table) {
        var html = new StringBuilder("<table>\n");
        for (int i = 0; i < table.rows().size(); i++) {
            String tag = i == 0 ? "th" : "td";
            html.append(table.rows().get(i).stream()
                    .map(cell -> element(tag, cell).strip())
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        return html + "</table>\n";
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Words.markup(text) + "</" + tag + ">\n";
    }
}
