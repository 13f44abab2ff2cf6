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
    private final TargetFolder folder;
    private final PredictionTable table;
    private final Replies replies;

    /** A request that waits for the folder to be scanned, since its file may have only just arrived. */
    private @Nullable Request waiting;

    private long ticket;
    private @Nullable String key;
    private @Nullable String name;
    private @Nullable String topic;
    private boolean toldOfLapse;

    LaserTracker(TargetFolder folder, PredictionTable table, Replies replies) {
        this.folder = folder;
        this.table = table;
        this.replies = replies;
    }

    @Override
    public @Nullable String target() {
        return toldOfLapse ? null : name;
    }

    @Override
    public void take(Request request, Moment now) {
        if (waiting != null) {
            replies.refuse(waiting, refusal(waiting, now), now);
            waiting = null;
        }
        if (request.target == null) {
            stop();
            replies.countObeyed();
        } else if (!follow(request, now)) {
            waiting = request.copyOfTrack();
            ticket = folder.askForScan();
        }
    }

    @Override
    public void tick(Moment now) {
        if (waiting != null && folder.hasScanned(ticket) && replies.hasRoom()) {
            if (!follow(waiting, now)) {
                replies.refuse(waiting, refusal(waiting, now), now);
            }
            waiting = null;
        }
        if (key == null) {
            return;
        }
        TargetFolder.Target target = folder.targets().get(key);
        TargetFolder.Prediction prediction = current(target, now);
        if (prediction != null) {
            toldOfLapse = false;
            table.publishIfDue(prediction, now);
        } else if (!toldOfLapse && isSureOfLapse() && replies.hasRoom()) {
            toldOfLapse = true;
            table.withdraw();
            replies.report(
                    topic,
                    (target == null ? name + " has no CPF any more" : outside(target, now))
                            + "; tracking goes on when one arrives",
                    now);
        }
    }

    /** After a jump of the date, the folder's choice of file is out of date for a moment. */
    private boolean isSureOfLapse() {
        if (!table.isWithdrawn()) {
            table.withdraw();
            ticket = folder.askForScan();
        }
        return folder.hasScanned(ticket);
    }

    private boolean follow(Request request, Moment now) {
        TargetFolder.Target target = find(request);
        if (target == null || current(target, now) == null) {
            return false;
        }
        stop();
        name = target.newest().target();
        key = Cpf.key(name);
        topic = request.topic;
        replies.countObeyed();
        return true;
    }

    private void stop() {
        key = null;
        name = null;
        toldOfLapse = false;
        table.withdraw();
    }

    /** By its name or its ILRS number. */
    private TargetFolder.@Nullable Target find(Request request) {
        String wanted = Cpf.key(String.valueOf(request.target));
        return folder.targets().values().stream()
                .filter(target -> wanted.equals(Cpf.key(target.newest().target()))
                        || wanted.replaceFirst("^0+", "")
                                .equals("" + target.newest().ilrsId()))
                .findFirst()
                .orElse(null);
    }

    private String refusal(Request request, Moment now) {
        TargetFolder.Target target = find(request);
        if (target != null) {
            return current(target, now) == null ? outside(target, now) : SUPERSEDED;
        }
        List<String> known = folder.targets().values().stream()
                .map(each -> each.newest().target())
                .toList();
        return "unknown target " + Words.quote(String.valueOf(request.target))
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
