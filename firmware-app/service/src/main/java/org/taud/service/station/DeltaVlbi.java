package org.taud.service.station;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.formats.vlbi.Observation;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.Calibrator;
import org.taud.models.calibration.LiveCalibrator;
import org.taud.models.calibration.Scan;
import org.taud.service.config.Config;
import org.taud.service.message.CalibratedMessage;
import org.taud.service.message.ResidualMessage;
import org.taud.service.message.WithObservation;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;

/** Learns each baseline's clock and atmosphere from the references on {@code vlbi/residual}, and answers the targets. */
final class DeltaVlbi {
    /** Past this number, the baseline that was least recently used is dropped. */
    private static final int MAX_BASELINES = 64;

    private final Observation.Sites sites;
    private final Replies replies;
    private final Replies.Address<CalibratedMessage> answers;
    private final Map<String, LiveCalibrator> baselines = new LinkedHashMap<>(MAX_BASELINES, 1, true);
    private final QualityFlag quality = new QualityFlag();

    DeltaVlbi(Config config, Replies replies) {
        // Only the latitudes are used, and they hardly matter.
        sites = config.vlbiStations()
                .<Observation.Sites>map(antennas -> antennas::site)
                .orElse((name, time) -> config.station().site());
        this.replies = replies;
        answers = replies.address(CalibratedMessage.TOPIC);
    }

    void handle(Request request, ResidualMessage.Body residual, Moment now) {
        String refusal;
        try {
            refusal = use(request, residual.observation());
        } catch (IllegalArgumentException unknownStation) {
            refusal = unknownStation.getMessage();
        }
        if (refusal != null) {
            replies.refuse(request, refusal, now);
        }
    }

    /** Returns why it is refused, or null. */
    private @Nullable String use(Request request, Observation row) {
        Scan scan = row.scan(sites);
        if (!scan.isReference()) {
            answer(
                    request,
                    row,
                    Optional.ofNullable(baselines.get(scan.baseline())).flatMap(baseline -> baseline.calibrate(scan)));
            return null;
        }
        LiveCalibrator.Fate fate = baselines
                .computeIfAbsent(scan.baseline(), name -> new LiveCalibrator())
                .add(scan);
        if (baselines.size() > MAX_BASELINES) {
            baselines.remove(baselines.keySet().iterator().next());
        }
        if (fate == LiveCalibrator.Fate.USED) {
            replies.countAccepted();
            return null;
        }
        return row.source() + " at " + row.time() + " on " + scan.baseline() + " is left out: "
                + (fate == LiveCalibrator.Fate.OUTLIER
                        ? "it is an outlier"
                        : "over " + LiveCalibrator.REFERENCES_KEPT + " later references have come");
    }

    private void answer(Request request, Observation row, Optional<LiveCalibrator.Answer> found) {
        quality.clear();
        found.ifPresentOrElse(
                answer -> {
                    quality.suspectIf(answer.references() < Calibrator.MIN_REFERENCES, "too few references so far");
                    quality.suspectIf(answer.followsOutlier(), "the last reference was an outlier");
                },
                () -> quality.stale("no good reference in the 30 minutes before, or the last two were outliers"));
        Optional<Calibrated> value = found.map(LiveCalibrator.Answer::value);
        PayloadWriter<CalibratedMessage> out = request.writeId(replies.begin(answers));
        WithObservation.write(out, row);
        quality.write(out)
                .put(
                        CalibratedMessage.CALIBRATED_NS,
                        value.map(Calibrated::calibratedNs).orElse(Double.NaN))
                .put(
                        CalibratedMessage.UNCERTAINTY_NS,
                        value.map(Calibrated::uncertaintyNs).orElse(Double.NaN))
                .put(
                        CalibratedMessage.REFERENCES,
                        found.map(LiveCalibrator.Answer::references).orElse(0));
        replies.send();
    }
}
