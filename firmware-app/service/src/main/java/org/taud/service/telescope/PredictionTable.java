package org.taud.service.telescope;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.taud.formats.ilrs.Cpf;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.service.config.Config;
import org.taud.service.folder.TargetFolder;
import org.taud.service.message.PredictionMessage;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Publishes {@code prediction}: a shot for each second of the next minute, with the troposphere as it is now. */
final class PredictionTable {
    /**
     * A table begins in the past, so that equipment can interpolate at the present moment with points on either side.
     */
    private static final int SECONDS_BEHIND = 4;

    private static final int MAX_ROWS = 70;

    private static final int MIN_AHEAD_S = 30;

    private final Config.Laser laser;
    private final LocalTroposphere troposphere;
    private final LiveTopic<PredictionMessage> topic;
    private final double[] azimuthDeg = new double[MAX_ROWS];
    private final double[] elevationDeg = new double[MAX_ROWS];
    private final double[] refractionArcsec = new double[MAX_ROWS];
    private final double[] rangeM = new double[MAX_ROWS];
    private final double[] troposphereM = new double[MAX_ROWS];
    private final double[] flightTimeS = new double[MAX_ROWS];
    private final QualityFlag quality = new QualityFlag();
    private final Slant slant = new Slant();
    private TargetFolder.@Nullable Prediction prediction;
    private @Nullable Predictor predictor;

    private double centreOfMassM;
    private long publishedS;

    PredictionTable(Config.Laser laser, LocalTroposphere troposphere, LiveTopic<PredictionMessage> topic) {
        this.laser = laser;
        this.troposphere = troposphere;
        this.topic = topic;
    }

    /** The prediction must cover the present. A table goes out each second. */
    @SuppressWarnings("ReferenceEquality") // the folder keeps one object for each file
    void publishIfDue(TargetFolder.Prediction current, Moment now) {
        if (predictor == null || current != prediction) {
            Cpf.Header header = current.cpf().header();
            OptionalDouble configuredM = laser.centreOfMassM(header.target());
            predictor = new Predictor(
                    current.cpf().ephemeris(), (OpticalTroposphere) troposphere.model, header.offsetM(configuredM));
            centreOfMassM = header.knowsOffset(configuredM) ? header.offsetM(configuredM) : Double.NaN;
            prediction = current;
        } else if (now.unixMs() / 1000 == publishedS) {
            return;
        }
        publishedS = now.unixMs() / 1000;
        publish(current, predictor, now);
    }

    /** Stops the tables until one is next due. A table that has not gone out yet never does. */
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
        quality.set(troposphere.quality);
        int size = 0;
        for (; size < MAX_ROWS && ephemeris.covers(mjd, firstSecond + size); size++) {
            fill(size, shots.fire(mjd, firstSecond + size));
            quality.suspectIf(
                    !ephemeris.isCentredAt(mjd, firstSecond + size),
                    "near an end of the CPF, where interpolation is less accurate");
        }
        long endS = startS + size - 1;
        quality.suspectIf(endS - nowS <= MIN_AHEAD_S, "the CPF ends within 30 s");
        quality.write(topic.begin(), now.unixMs(), endS * 1000)
                .put(PredictionMessage.TARGET, current.cpf().header().target())
                .put(PredictionMessage.FILE, current.file())
                .put(PredictionMessage.MAPPING, troposphere.model.mapping())
                .put(PredictionMessage.CENTRE_OF_MASS_M, centreOfMassM)
                .put(PredictionMessage.START, startS * 1000)
                .put(PredictionMessage.STEP_S, 1)
                .put(PredictionMessage.AZIMUTH_DEG, azimuthDeg, size)
                .put(PredictionMessage.ELEVATION_DEG, elevationDeg, size)
                .put(PredictionMessage.REFRACTION_ARCSEC, refractionArcsec, size)
                .put(PredictionMessage.RANGE_M, rangeM, size)
                .put(PredictionMessage.TROPOSPHERE_M, troposphereM, size)
                .put(PredictionMessage.FLIGHT_TIME_S, flightTimeS, size);
        topic.publish();
    }

    private void fill(int row, Predictor shot) {
        boolean hasDelay = !troposphere.quality.isStale() && !Double.isNaN(shot.troposphereM());
        if (hasDelay) {
            slant.solve(troposphere.model, shot.azimuthDeg(), shot.elevationDeg(), false);
        } else {
            slant.unknown();
        }
        String caveat = slant.caveat();
        if (caveat != null) {
            quality.suspect(caveat);
        }
        azimuthDeg[row] = shot.azimuthDeg();
        elevationDeg[row] = shot.elevationDeg();
        refractionArcsec[row] = slant.refractionArcsec();
        rangeM[row] = shot.rangeM();
        troposphereM[row] = slant.delayM();
        flightTimeS[row] = hasDelay ? shot.flightTimeS() : Double.NaN;
    }
}
