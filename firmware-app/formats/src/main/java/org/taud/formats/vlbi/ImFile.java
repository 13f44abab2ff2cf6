package org.taud.formats.vlbi;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.taud.formats.BadInputException;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.models.vlbi.DelayPolynomials.Term;
import org.taud.models.vlbi.RadioSource;

/** Writes the delay model of a DiFX job in the layout of its .im file. */
public final class ImFile {
    /** Gives the polynomials of one telescope and one source, for the interval that begins at {@code start}. */
    public interface PolynomialSource {
        DelayPolynomials polynomials(Utc start, Antenna antenna, RadioSource source);
    }

    private static final int KEY_WIDTH = 20;
    /** There is one for each interval, source and telescope. This many make 1.5 GB of text. */
    private static final int MAX_POLYNOMIALS = 1_000_000;

    private record Column(String name, Term term) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("DELAY (us)", Term.DELAY_US),
            new Column("DRY (us)", Term.DRY_US),
            new Column("WET (us)", Term.WET_US),
            new Column("AZ", Term.AZIMUTH_DEG),
            new Column("EL GEOM", Term.ELEVATION_DEG),
            new Column("U (m)", Term.U_M),
            new Column("V (m)", Term.V_M),
            new Column("W (m)", Term.W_M));

    private final CalcJob job;
    private final long polynomialCount;
    private final Writer out;
    private final PolynomialSource model;

    /** Throws {@link BadInputException} if the file would be too large. */
    public ImFile(CalcJob job, PolynomialSource model, Writer out) {
        this.job = job;
        this.model = model;
        this.out = out;
        polynomialCount = job.telescopes().size()
                * job.scans().stream()
                        .mapToLong(scan -> intervals(scan) * scan.sources().size())
                        .sum();
        if (polynomialCount > MAX_POLYNOMIALS) {
            throw new BadInputException("the model needs " + polynomialCount + " polynomials, over the limit of "
                    + MAX_POLYNOMIALS + ": split the job");
        }
    }

    /** Returns how often {@link #write} asks the model for polynomials. */
    public long polynomialCount() {
        return polynomialCount;
    }

    public void write() throws IOException {
        addHeader();
        for (int i = 0; i < job.scans().size(); i++) {
            addScan("SCAN " + i, job.scans().get(i));
        }
    }

    private void addHeader() throws IOException {
        var start = LocalDateTime.ofInstant(Instant.ofEpochMilli(job.start().unixMs()), ZoneOffset.UTC);
        add("CALC SERVER", "NONE");
        add("CALC PROGRAM", -1);
        add("CALC VERSION", -1);
        add("START YEAR", start.getYear());
        add("START MONTH", start.getMonthValue());
        add("START DAY", start.getDayOfMonth());
        add("START HOUR", start.getHour());
        add("START MINUTE", start.getMinute());
        add("START SECOND", start.getSecond());
        add("POLYNOMIAL ORDER", DelayPolynomials.ORDER);
        add("INTERVAL (SECS)", DelayPolynomials.INTERVAL_S);
        add("ABERRATION CORR", "UNCORRECTED");
        add("NUM TELESCOPES", job.telescopes().size());
        for (int i = 0; i < job.telescopes().size(); i++) {
            add("TELESCOPE " + i + " NAME", job.telescopes().get(i).name());
        }
        add("NUM SCANS", job.scans().size());
    }

    private void addScan(String key, CalcJob.Scan scan) throws IOException {
        add(key + " POINTING SRC", scan.sources().get(0).name());
        add(key + " NUM PHS CTRS", scan.sources().size() - 1);
        for (int i = 1; i < scan.sources().size(); i++) {
            add(key + " PHS CTR " + (i - 1) + " SRC", scan.sources().get(i).name());
        }
        long first = intervalAt(scan.startS());
        long count = intervals(scan);
        add(key + " NUM POLY", count);
        for (int poly = 0; poly < count; poly++) {
            Utc start = Utc.of(Instant.ofEpochSecond((first + poly) * DelayPolynomials.INTERVAL_S));
            add(key + " POLY " + poly + " MJD", start.mjd());
            add(key + " POLY " + poly + " SEC", Math.round(start.secondOfDay()));
            for (int source = 0; source < scan.sources().size(); source++) {
                addSource("SRC " + source, start, scan.sources().get(source).value());
            }
        }
    }

    /** Counts the intervals of a scan. As in CALC's files, one more follows that in which the scan ends. */
    private long intervals(CalcJob.Scan scan) {
        return intervalAt(scan.startS() + scan.durationS()) - intervalAt(scan.startS()) + 2;
    }

    private long intervalAt(int sinceStartS) {
        return (job.start().unixMs() / 1000 + sinceStartS) / DelayPolynomials.INTERVAL_S;
    }

    private void addSource(String key, Utc start, RadioSource source) throws IOException {
        for (int i = 0; i < job.telescopes().size(); i++) {
            Antenna antenna = job.telescopes().get(i).value();
            DelayPolynomials polynomials = model.polynomials(start, antenna, source);
            for (Column column : COLUMNS) {
                add(
                        key + " ANT " + i + " " + column.name,
                        Arrays.stream(polynomials.coefficients(column.term, new double[DelayPolynomials.ORDER + 1]))
                                .mapToObj(value -> String.format(Locale.ROOT, "% .16e", value))
                                .collect(Collectors.joining("\t")));
            }
        }
    }

    private void add(String key, Object value) throws IOException {
        out.append(key)
                .append(':')
                .append(" ".repeat(Math.max(0, KEY_WIDTH - 1 - key.length())))
                .append(value.toString())
                .append('\n');
    }
}
