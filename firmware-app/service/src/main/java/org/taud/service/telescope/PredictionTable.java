package org.taud.service.telescope;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.json.JsonWriter;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.service.config.Config;
import org.taud.service.folder.TargetFolder;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** Publishes {@code prediction}: a shot for each second of the next minute, with the troposphere as it is now. */
final class PredictionTable {
    /** So that equipment can interpolate at the present moment with points on either side. */
    private static final int SECONDS_BEHIND = 4;

    private static final int MAX_ROWS = 70;

    private static final int PROMISED_AHEAD_S = 30;

    private enum Column {
        AZIMUTH_DEG(7),
        ELEVATION_DEG(7),
        REFRACTION_ARCSEC(2),
        RANGE_M(6),
        TROPOSPHERE_M(6),
        FLIGHT_TIME_S(14);

        private final String field = name().toLowerCase(Locale.ROOT);
        private final int decimals;

        Column(int decimals) {
            this.decimals = decimals;
        }
    }

    private static final List<Column> COLUMNS = List.of(Column.values());

    private final Config.Laser laser;
    private final Sky sky;
    private final LiveTopic topic;
    private final double[][] rows = new double[MAX_ROWS][COLUMNS.size()];
    private final Verdict verdict = new Verdict();

    private final Slant slant = new Slant();
    private TargetFolder.@Nullable Prediction prediction;
    private @Nullable Predictor predictor;

    private double centreOfMassM;
    private long publishedS;

    PredictionTable(Config.Laser laser, Sky sky, LiveTopic topic) {
        this.laser = laser;
        this.sky = sky;
        this.topic = topic;
    }

    /** The prediction must cover the present. A table goes out each second. */
    @SuppressWarnings("ReferenceEquality") // the folder keeps one object for each file
    void publishIfDue(TargetFolder.Prediction current, Moment now) {
        if (predictor == null || current != prediction) {
            Cpf.Header header = current.cpf().header();
            OptionalDouble configuredM = laser.centreOfMassM(header.target());
            predictor = new Predictor(
                    current.cpf().ephemeris(), (OpticalTroposphere) sky.model, header.offsetM(configuredM));
            centreOfMassM = header.knowsOffset(configuredM) ? header.offsetM(configuredM) : Double.NaN;
            prediction = current;
        } else if (now.unixMs() / 1000 == publishedS) {
            return;
        }
        publishedS = now.unixMs() / 1000;
        publish(current, predictor, now);
    }

    /** Until it is next due, so that a table which has not gone out yet never does. */
    void withdraw() {
        predictor = null;
        topic.withdraw();
    }

    boolean isWithdrawn() {
        return predictor == null;
    }

    private void publish(TargetFolder.Prediction current, Predictor shots, Moment now) {
        Ephemeris ephemeris = current.cpf().ephemeris();
        long nowS = Math.floorDiv(now.unixMs(), 1000);
        long startS = nowS - SECONDS_BEHIND;
        while (startS <= nowS && !ephemeris.covers(Utc.mjdOf(startS * 1000), Math.floorMod(startS, Utc.S_PER_DAY))) {
            startS++;
        }
        // Seconds count on from the start's midnight, so the steps stay even through a leap second.
        int mjd = Utc.mjdOf(startS * 1000);
        int firstSecond = Math.floorMod(startS, Utc.S_PER_DAY);
        verdict.set(sky.verdict);
        int size = 0;
        for (; size < MAX_ROWS && ephemeris.covers(mjd, firstSecond + size); size++) {
            fill(rows[size], shots.fire(mjd, firstSecond + size));
            verdict.suspectIf(
                    !ephemeris.isCentredAt(mjd, firstSecond + size),
                    "near an end of the CPF, where interpolation is less accurate");
        }
        long endS = startS + size - 1;
        verdict.suspectIf(endS - nowS <= PROMISED_AHEAD_S, "the CPF ends within 30 s");
        JsonWriter json = verdict.write(topic.begin().time("time", now.unixMs()))
                .time("valid_until", endS * 1000)
                .text("target", current.cpf().header().target())
                .text("file", current.file())
                .text("mapping", sky.model.mapping().toString())
                .decimal("centre_of_mass_m", centreOfMassM, 4)
                .time("start", startS * 1000)
                .integer("step_s", 1);
        for (int column = 0; column < COLUMNS.size(); column++) {
            json.beginArray(COLUMNS.get(column).field);
            for (int row = 0; row < size; row++) {
                json.element(rows[row][column], COLUMNS.get(column).decimals);
            }
            json.endArray();
        }
        topic.publish();
    }

    /** In the order of the columns. */
    private void fill(double[] row, Predictor shot) {
        boolean hasDelay = !sky.verdict.isStale() && !Double.isNaN(shot.troposphereM());
        if (hasDelay) {
            slant.solve(sky.model, shot.azimuthDeg(), shot.elevationDeg(), false);
        } else {
            slant.unknown();
        }
        String caveat = slant.caveat();
        if (caveat != null) {
            verdict.suspect(caveat);
        }
        row[0] = shot.azimuthDeg();
        row[1] = shot.elevationDeg();
        row[2] = slant.refractionArcsec();
        row[3] = shot.rangeM();
        row[4] = slant.delayM();
        row[5] = hasDelay ? shot.flightTimeS() : Double.NaN;
    }
}
