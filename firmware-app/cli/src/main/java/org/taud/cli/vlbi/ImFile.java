package org.taud.cli.vlbi;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.taud.cli.console.Progress;
import org.taud.formats.BadInputException;
import org.taud.formats.vlbi.CalcJob;
import org.taud.models.geodesy.Site;
import org.taud.models.sky.SolarSystem;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.Mapping;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.models.vlbi.DelayPolynomials.Term;
import org.taud.models.vlbi.RadioSource;

/** The delay model of a DiFX job, in the layout of its .im file. */
final class ImFile {
    private static final int KEY_WIDTH = 20;
    /** One for each interval, source and telescope: 1.5 GB of text. */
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
    private final DelayModel model;
    private final Writer out;
    private final Progress progress;
    private double worstFitS;

    ImFile(CalcJob job, Writer out, Progress progress) {
        this.job = job;
        this.out = out;
        this.progress = progress;
        model = new DelayModel(job.eop(), new SolarSystem(Map.of()), false);
    }

    void write() throws IOException {
        long polynomials = job.telescopes().size()
                * job.scans().stream()
                        .mapToLong(scan -> intervals(scan) * scan.sources().size())
                        .sum();
        if (polynomials > MAX_POLYNOMIALS) {
            throw new BadInputException("the model needs " + polynomials + " polynomials, over the limit of "
                    + MAX_POLYNOMIALS + ": split the job");
        }
        progress.expect(polynomials);
        addHeader();
        for (int i = 0; i < job.scans().size(); i++) {
            addScan("SCAN " + i, job.scans().get(i));
        }
    }

    /** Set if a polynomial cannot follow a source that is up. */
    Optional<String> warning() {
        return worstFitS == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "a polynomial strays from the model by %.0f ps: the source moves too fast for it, or its orbit is not smooth",
                        1e12 * worstFitS));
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

    /** As in CALC's files, one follows the scan's last. */
    private long intervals(CalcJob.Scan scan) {
        return intervalAt(scan.startS() + scan.durationS()) - intervalAt(scan.startS()) + 2;
    }

    private long intervalAt(int sinceStartS) {
        return (job.start().unixMs() / 1000 + sinceStartS) / DelayPolynomials.INTERVAL_S;
    }

    private void addSource(String key, Utc start, RadioSource source) throws IOException {
        for (int i = 0; i < job.telescopes().size(); i++) {
            Antenna antenna = job.telescopes().get(i).value();
            var polynomials = new DelayPolynomials(model, start, antenna, source);
            polynomials.setAir(standardAir(antenna.site(), start));
            if (!polynomials.fits() && polynomials.lowestElevationDeg() >= Mapping.NMF.fittedFromDeg()) {
                worstFitS = Math.max(worstFitS, polynomials.fitErrorS());
            }
            for (Column column : COLUMNS) {
                add(
                        key + " ANT " + i + " " + column.name,
                        Arrays.stream(polynomials.coefficients(column.term, new double[DelayPolynomials.ORDER + 1]))
                                .mapToObj(value -> String.format(Locale.ROOT, "% .16e", value))
                                .collect(Collectors.joining("\t")));
            }
            progress.advance();
        }
    }

    /** A job carries no weather: 1013.25 hPa and 20 °C at sea level, 6.5 K less for each kilometre, and 50 % humidity. */
    private static RadioTroposphere standardAir(Site site, Utc time) {
        double coolerK = 0.0065 * site.heightM();
        var air = new RadioTroposphere(site);
        air.setWeather(time.unixMs(), 1013.25 * Math.pow(1 - coolerK / 293.15, 5.26), 20 - coolerK, 50);
        return air;
    }

    private void add(String key, Object value) throws IOException {
        out.append(key)
                .append(':')
                .append(" ".repeat(Math.max(0, KEY_WIDTH - 1 - key.length())))
                .append(value.toString())
                .append('\n');
    }
}
