package org.taud.service.telescope;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Words;
import org.taud.formats.ilrs.Cpf;
import org.taud.models.time.Gregorian;
import org.taud.models.time.Utc;
import org.taud.service.folder.TargetFolder;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;

/** Keeps an optical telescope supplied with tables, from the CPF that is in use for its target. */
final class LaserTracker implements Tracker {
    /** A request that waits for the folder to be scanned, since its file may have only just arrived. */
    private record Waiting(Request request, String target) {}

    private final TargetFolder folder;
    private final PredictionTable table;
    private final Replies replies;

    private @Nullable Waiting waiting;
    private long ticket;
    private @Nullable String key;
    private @Nullable String name;
    private @Nullable String topic;
    private boolean hasReportedGap;

    LaserTracker(TargetFolder folder, PredictionTable table, Replies replies) {
        this.folder = folder;
        this.table = table;
        this.replies = replies;
    }

    @Override
    public @Nullable String target() {
        return hasReportedGap ? null : name;
    }

    @Override
    public void track(Request request, @Nullable String target, Moment now) {
        if (waiting != null) {
            replies.refuse(waiting.request, refusal(waiting.target, now), now);
            waiting = null;
        }
        if (target == null) {
            stop();
            replies.countAccepted();
        } else if (!start(request, target, now)) {
            waiting = new Waiting(request.copy(), target);
            ticket = folder.askForScan();
        }
    }

    @Override
    public void tick(Moment now) {
        if (waiting != null && folder.hasScanned(ticket) && replies.hasRoom()) {
            if (!start(waiting.request, waiting.target, now)) {
                replies.refuse(waiting.request, refusal(waiting.target, now), now);
            }
            waiting = null;
        }
        if (key == null) {
            return;
        }
        TargetFolder.Target target = folder.targets().get(key);
        TargetFolder.Prediction prediction = current(target, now);
        if (prediction != null) {
            hasReportedGap = false;
            table.publishIfDue(prediction, now);
        } else if (!hasReportedGap && isGapConfirmed() && replies.hasRoom()) {
            hasReportedGap = true;
            table.withdraw();
            replies.report(
                    topic,
                    (target == null ? name + " has no CPF any more" : outside(target, now))
                            + "; tracking goes on when one arrives",
                    now);
        }
    }

    /** After a jump of the date, the folder's choice of file is out of date until it has been scanned again. */
    private boolean isGapConfirmed() {
        if (!table.isWithdrawn()) {
            table.withdraw();
            ticket = folder.askForScan();
        }
        return folder.hasScanned(ticket);
    }

    private boolean start(Request request, String requested, Moment now) {
        TargetFolder.Target target = find(requested);
        if (target == null || current(target, now) == null) {
            return false;
        }
        stop();
        name = target.newest().target();
        key = Cpf.key(name);
        topic = request.topic();
        replies.countAccepted();
        return true;
    }

    private void stop() {
        key = null;
        name = null;
        hasReportedGap = false;
        table.withdraw();
    }

    /** Finds a target by its name or its ILRS number. */
    private TargetFolder.@Nullable Target find(String requested) {
        String wanted = Cpf.key(requested);
        return folder.targets().values().stream()
                .filter(target -> wanted.equals(Cpf.key(target.newest().target()))
                        || wanted.replaceFirst("^0+", "")
                                .equals("" + target.newest().ilrsId()))
                .findFirst()
                .orElse(null);
    }

    private String refusal(String requested, Moment now) {
        TargetFolder.Target target = find(requested);
        if (target != null) {
            return current(target, now) == null ? outside(target, now) : SUPERSEDED;
        }
        List<String> known = folder.targets().values().stream()
                .map(each -> each.newest().target())
                .toList();
        return "unknown target " + Words.quote(requested)
                + (known.isEmpty() ? ": targets_dir holds no CPF" : "; the known ones are " + String.join(", ", known));
    }

    private static TargetFolder.@Nullable Prediction current(TargetFolder.@Nullable Target target, Moment now) {
        TargetFolder.Prediction prediction =
                target == null ? null : target.current().orElse(null);
        double secondOfDay = Math.floorMod(now.unixMs(), Gregorian.MS_PER_DAY) / 1000.0;
        return prediction != null && prediction.cpf().ephemeris().covers(Utc.mjdOf(now.unixMs()), secondOfDay)
                ? prediction
                : null;
    }

    private static String outside(TargetFolder.Target target, Moment now) {
        Cpf.Header newest = target.newest();
        return Instant.ofEpochSecond(now.unixMs() / 1000) + " is outside every CPF for " + newest.target()
                + ": the newest runs from " + newest.start() + " to " + newest.end();
    }
}
